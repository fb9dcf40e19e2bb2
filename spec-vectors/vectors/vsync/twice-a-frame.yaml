format: 1
id: vsync/twice-a-frame
about: R7 moved to a later row after the pulse gives a second one in the same frame.
parts: [hd6845s, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, ams40489,
        ams40226, vl6845]
rules: [vsync.position, register.mid-frame]
grade: measured
weaker:
  assumed: [mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, vl6845]
origin: derived
start: [{settle: 6700, signal: de, value: 1, gap: 168, skip: 383}]
exact: true
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 96
  - expect: {vsync: "################", times: 2}  # row 3
  - expect: {vsync: "______"}                      # row 4, line 0
  - write: {r7: 6}                                 # row 4, line 0, before column 6
  - expect: {vsync: "      __________"}            # row 4, line 0, from column 6
  - expect: {vsync: "________________", times: 3}  # row 4, line 1 to row 5, line 1
  - expect: {vsync: "################"}            # row 6, line 0
  #                  ^ column 0, vsync.position: VSYNC rises on the first clock of the row whose
  #                    number, counted from 0, equals R7. Without the write to R7, VSYNC would be
  #                    low.
  - expect: {vsync: "################"}            # row 6, line 1
  - expect: {vsync: "________________"}            # row 7, line 0
