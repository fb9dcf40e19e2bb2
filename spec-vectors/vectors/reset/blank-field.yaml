format: 1
id: reset/blank-field
about: On the HD6845S the first frame after reset is blank, and starts at address 0.
parts: [hd6845s]
rules: [reset.blank-field]
grade: measured
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
exact: true
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1, r12: 1, r13: 0x40}
steps:
  - skip: 43
  - res: 1   # in reset
  - skip: 8
  - res: 0   # frame 1, row 0, line 0, before column 0
  - expect:  # frame 1, row 0, line 0
      ma: "0x0..0x7"
  #        ^ column 0, reset.blank-field: The first frame after reset has no DE or cursor, and
  #          starts at address 0.
      de: "________"
  - expect:  # frame 1, row 0, line 1
      ma: "0x0..0x7"
      de: "________"
  - expect:  # frame 1, row 1, line 0
      ma: "0x4..0xB"
      de: "________"
  - skip: 40
  - expect:  # frame 2, row 0, line 0
      ma: "0x140..0x143"
      de: "####"
