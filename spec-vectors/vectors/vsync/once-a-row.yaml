format: 1
id: vsync/once-a-row
about: In rows of 20 lines a pulse of 16 ends inside row R7, and does not start again.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [vsync.once-a-row]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            vl6845]
origin: derived
start: [{settle: 22500, signal: de, value: 1, gap: 164, skip: 479}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x01, r4: 2, r6: 1, r7: 1, r9: 19}
steps:
  - expect: {vsync: "________", times: 20}  # row 0
  - expect: {vsync: "########", times: 16}  # row 1, lines 0 to 15
  - expect: {vsync: "________"}             # row 1, line 16
  #                  ^ column 0, vsync.once-a-row: A pulse that ends within row R7 does not start
  #                    again.
  - expect: {vsync: "________", times: 43}  # row 1, line 17 to frame 1, row 0, line 19
  - expect: {vsync: "########", times: 16}  # frame 1, row 1, lines 0 to 15
  - expect: {vsync: "________", times: 24}  # frame 1, row 1, line 16 to row 2, line 19
