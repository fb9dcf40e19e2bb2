format: 2
id: display/last-character-halves
about: With R1 = R0 + 1 DE is low for the second half of each last character.
parts: [hd6845s, mc6845]
rules: [display.last-character]
grade: measured
origin: derived
start: [{settle: 3200, signal: vsync, value: 1, gap: 1, skip: 15, parts: [hd6845s]},
        {settle: 3200, signal: de, value: 1, gap: 1, skip: 63}]
registers: {r0: 7, r1: 8, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect:  # row 0, line 0
      de1: "########"
      de2: "#######_"
  #                ^ column 7, display.last-character: If R1 is never met, the line is displayed but
  #                  for the second half of its last character, or all of that character if DE is
  #                  skewed. On the um6845r, DE2 would be high.
  - expect:  # row 0, line 1 to row 1, line 1
      de1: "########"
      de2: "#######_"
      times: 3
  - expect:  # rows 2 to 3
      de1: "________"
      de2: "________"
      times: 4
