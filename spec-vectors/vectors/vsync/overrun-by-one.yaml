format: 1
id: vsync/overrun-by-one
about: A width set to the number of lines already finished is missed.
parts: [hd6845s, mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, ams40489,
        ams40226, vl6845]
rules: [vsync.overrun-edge, vsync.overrun]
grade: measured
weaker:
  assumed: [mc6845-1, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, vl6845]
origin: derived
start: [{settle: 7000, signal: de, value: 1, gap: 232, skip: 511}]
registers: {r0: 15, r1: 8, r2: 12, r3: 0x82, r4: 15, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 136
  - write: {r3: 0x22}                              # row 4, line 0, before column 8
  - expect: {vsync: "        ########"}            # row 4, line 0, from column 8
  - expect: {vsync: "################", times: 5}  # row 4, line 1 to row 6, line 1
  - expect: {vsync: "################"}            # row 7, line 0
  #                  ^ column 0, vsync.overrun-edge: A width set to the number of lines that the
  #                    pulse has finished is missed too. Without the write to R3, VSYNC would be
  #                    low.
  - expect: {vsync: "################", times: 9}  # row 7, line 1 to row 11, line 1
  - expect: {vsync: "________________", times: 2}  # row 12
