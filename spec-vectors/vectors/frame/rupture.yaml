format: 1
id: frame/rupture
about: Vertical rupture stacks frames of two and three rows, each with its own start address and no
  border between.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [frame.rows, register.mid-frame, start.at-frame, start.row-zero, start.at-r1]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
start: [{settle: 6100, signal: ma, value: 0, gap: 31, skip: 63}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 1, r6: 9, r7: 9, r9: 1}
steps:
  - skip: 36
  - write: {r12: 1}  # row 1, line 0, before column 4
  - expect:          # row 1, line 0, from column 4
      ma: "0xC..0xF .*8"
      de: "    ####________"
  - expect:          # row 1, line 1
      ma: "0x8..0xF .*8"
      de: "########________"
  - expect:          # frame 1, row 0, line 0
      ma: "0x100..0x103"
      de: "####"
  - write: {r4: 2}   # frame 1, row 0, line 0, before column 4
  - skip: 28
  - expect:          # frame 1, row 1, line 0
      ma: "0x108..0x10B"
      de: "####"
  - write: {r12: 2}  # frame 1, row 1, line 0, before column 4
  - skip: 28
  - expect:          # frame 1, row 2
      ma: "0x110..0x117 .*8"
      de: "########________"
      times: 2
  - expect:          # frame 2, row 0, line 0
      ma: "0x200..0x207"
  #        ^ column 0, frame.rows: A frame has R4 + 1 rows. Without the latest write to R12, MA
  #          would be 256 (0x100).
      de: "########"
