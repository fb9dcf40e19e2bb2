format: 1
id: display/line-starts-in-hsync
about: On the MC6845 an HSYNC that runs on into a line blanks all of it.
parts: [mc6845]
rules: [display.line-starts-in-hsync]
grade: measured
origin: derived
start: []
registers: {r0: 7, r1: 4, r2: 6, r3: 0x14, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 8
  - expect:  # row 0, line 1
      de:    "________"
  #           ^ column 0, display.line-starts-in-hsync: A line is blank if HSYNC is high on its
  #             first clock. On the hd6845s, DE would be high.
      hsync: "##____##"
  - expect:  # row 1, line 0 to row 4, line 0
      de:    "________"
      hsync: "##____##"
      times: 7
