format: 1
id: row/write-before-last-clock
about: R9 set to the current line just before its last clock still ends the row.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [row.late-write]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            vl6845]
origin: derived
start: [{settle: 10500, signal: de, value: 1, gap: 72, skip: 255}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 3}
steps:
  - skip: 31
  - write: {r9: 1}        # row 0, line 1, before column 15
  - expect: {ra: "1"}     # row 0, line 1, from column 15
  - expect: {ra: "0*16"}  # row 1, line 0
  #               ^ column 0, row.late-write: R9 is compared when a line ends, so a write in
  #                 mid-line decides whether that line is its row's last. Without the write to R9,
  #                 RA would be 2.
  - expect: {ra: "1*16"}  # row 1, line 1
  - expect: {ra: "0*16"}  # row 2, line 0
