format: 1
id: cursor/moved-twice-a-line
about: A cursor address written just before its cell shows the cursor twice in one line.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [cursor.moved]
grade: consensus
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1, r11: 1, r15: 2}
steps:
  - expect: {cursor: "__#__"}             # row 0, line 0
  - write: {r15: 5}                       # row 0, line 0, before column 5
  - expect: {cursor: "     #__________"}  # row 0, line 0, from column 5
  #                        ^ column 5, cursor.moved: A new cursor address applies from the next
  #                          clock. Without the write to R15, CURSOR would be low.
