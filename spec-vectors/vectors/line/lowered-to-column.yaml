format: 1
id: line/lowered-to-column
about: R0 set to the next clock's column makes that clock the line's last.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [line.length, register.mid-frame]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, vl6845]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 44, skip: 127}]
exact: true
registers: {r0: 15, r1: 4, r2: 6, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 12
  - write: {r0: 12}       # row 0, line 0, before column 12
  - expect: {ra: "0"}     # row 0, line 0, from column 12
  - expect: {ra: "1*13"}  # row 0, line 1
  #               ^ column 0, line.length: A scan line lasts R0 + 1 character clocks. Without the
  #                 write to R0, RA would be 0.
  - expect: {ra: "0*13"}  # row 1, line 0
