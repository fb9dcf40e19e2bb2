format: 1
id: display/last-character
about: With R1 = R0 + 1 each line is displayed but for its last character.
parts: [hd6845s]
rules: [display.one-sample, display.last-character]
grade: assumed
origin: derived
start: [{settle: 3200, signal: vsync, value: 1, gap: 1, skip: 15}]
registers: {r0: 7, r1: 8, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {de: "#######_"}            # row 0, line 0
  #                      ^ column 7, display.one-sample: Where DE's halves differ, one sample a
  #                        clock may give either. Ours is the first, but for the HD6845S's last
  #                        character. On the um6845r, DE would be high.
  - expect: {de: "#######_", times: 3}  # row 0, line 1 to row 1, line 1
  - expect: {de: "________", times: 4}  # rows 2 to 3
  - expect: {de: "#######_", times: 4}  # frame 1, rows 0 to 1
  - expect: {de: "________", times: 4}  # frame 1, rows 2 to 3
