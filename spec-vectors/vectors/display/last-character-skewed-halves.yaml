format: 2
id: display/last-character-skewed-halves
about: A skewed DE changes only between clocks.
parts: [hd6845s]
rules: [display.last-character, skew.de]
grade: measured
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 17, skip: 62}]
registers: {r0: 7, r1: 8, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0x10, r9: 1}
steps:
  - skip: 8
  - expect:  # row 0, line 1
      de1: "_#######"
  #         ^ column 0, display.last-character: If R1 is never met, the line is displayed but for
  #           the second half of its last character, or all of that character if DE is skewed. On
  #           the um6845r, DE1 would be high.
      de2: "_#######"
  - expect:  # row 1
      de1: "_#######"
      de2: "_#######"
      times: 2
