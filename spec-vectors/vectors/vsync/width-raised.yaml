format: 1
id: vsync/width-raised
about: A width raised during VSYNC lengthens that pulse.
parts: [hd6845s, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, ams40489,
        ams40226, vl6845]
rules: [vsync.width, register.mid-frame]
grade: measured
weaker:
  assumed: [mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, vl6845]
origin: derived
start: [{settle: 6700, signal: de, value: 1, gap: 168, skip: 383}]
registers: {r0: 15, r1: 8, r2: 12, r3: 0x42, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 120
  - write: {r3: 0x62}                              # row 3, line 1, before column 8
  - expect: {vsync: "        ########"}            # row 3, line 1, from column 8
  - expect: {vsync: "################", times: 2}  # row 4
  - expect: {vsync: "################"}            # row 5, line 0
  #                  ^ column 0, vsync.width: VSYNC lasts as many lines as R3's high four bits say.
  #                    Without the write to R3, VSYNC would be low.
  - expect: {vsync: "################"}            # row 5, line 1
  - expect: {vsync: "________________", times: 2}  # row 6
