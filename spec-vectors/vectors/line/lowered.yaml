format: 1
id: line/lowered
about: R0 lowered to a column still to come shortens that very line.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [line.length, register.mid-frame]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, vl6845]
origin: derived
start: [{settle: 9100, signal: de, value: 1, gap: 64, skip: 191}]
registers: {r0: 23, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 4
  - write: {r0: 13}       # row 0, line 0, before column 4
  - expect: {ra: "0*10"}  # row 0, line 0, from column 4
  - expect: {ra: "1*14"}  # row 0, line 1
  #               ^ column 0, line.length: A scan line lasts R0 + 1 character clocks. Without the
  #                 write to R0, RA would be 0.
  - expect: {ra: "0*14"}  # row 1, line 0
