format: 1
id: display/hsync-starts-with-line
about: On the MC6845 an HSYNC that starts in column 0 blanks the line.
parts: [mc6845]
rules: [display.line-starts-in-hsync]
grade: measured
origin: derived
start: []
registers: {r0: 7, r1: 4, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect:  # row 0, line 0
      de:    "________"
  #           ^ column 0, display.line-starts-in-hsync: A line is blank if HSYNC is high on its
  #             first clock. On the hd6845s, DE would be high.
      hsync: "##______"
  - expect:  # row 0, line 1 to row 1, line 1
      de:    "________"
      hsync: "##______"
      times: 3
