format: 1
id: display/hsync-moved-to-column-0
about: On the MC6845 the one line that starts together with HSYNC is blank.
parts: [mc6845]
rules: [display.line-starts-in-hsync]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 20
  - write: {r2: 0}                    # row 0, line 1, before column 4
  - expect: {de: "    ####________"}  # row 0, line 1, from column 4
  - expect: {de: "____"}              # row 1, line 0
  #               ^ column 0, display.line-starts-in-hsync: A line is blank if HSYNC is high on its
  #                 first clock. On the hd6845s, DE would be high.
  - write: {r2: 10}                   # row 1, line 0, before column 4
  - expect: {de: "    ____________"}  # row 1, line 0, from column 4
  - expect: {de: "########________"}  # row 1, line 1
