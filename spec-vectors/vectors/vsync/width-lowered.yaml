format: 1
id: vsync/width-lowered
about: A width lowered to one more than the lines finished ends the pulse with the current line.
parts: [hd6845s, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, ams40489,
        ams40226, vl6845]
rules: [vsync.width, register.mid-frame]
grade: measured
weaker:
  assumed: [mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, vl6845]
origin: derived
start: [{settle: 6700, signal: de, value: 1, gap: 168, skip: 383}]
registers: {r0: 15, r1: 8, r2: 12, r3: 0x82, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 136
  - write: {r3: 0x32}                    # row 4, line 0, before column 8
  - expect: {vsync: "        ########"}  # row 4, line 0, from column 8
  - expect: {vsync: "________________"}  # row 4, line 1
  #                  ^ column 0, vsync.width: VSYNC lasts as many lines as R3's high four bits say.
  #                    Without the write to R3, VSYNC would be high.
  - expect: {vsync: "________________"}  # row 5, line 0
