format: 1
id: line/short-then-long
about: R0 rewritten on each line gives lines of 12, 20 and 16 clocks, each with its HSYNC.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [line.length, register.mid-frame]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, ams40489,
            ams40226, vl6845]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 44, skip: 127}]
registers: {r0: 15, r1: 4, r2: 6, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 4
  - write: {r0: 11}  # row 0, line 0, before column 4
  - expect:          # row 0, line 0, from column 4
      ra:    "0*8"
      hsync: "    __##____"
  - expect:          # row 0, line 1
      ra:    "1*4"
      hsync: "____"
  - write: {r0: 19}  # row 0, line 1, before column 4
  - expect:          # row 0, line 1, from column 4
      ra:    "1*16"
      hsync: "    __##____________"
  - expect:          # row 1, line 0
      ra:    "0*4"
      hsync: "____"
  - write: {r0: 15}  # row 1, line 0, before column 4
  - expect:          # row 1, line 0, from column 4
      ra:    "0*12"
      hsync: "    __##________"
  - expect:          # row 1, line 1
      ra:    "1*16"
  #           ^ column 0, line.length: A scan line lasts R0 + 1 character clocks. Without the latest
  #             write to R0, RA would be 0.
      hsync: "______##________"
