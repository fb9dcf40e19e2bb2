format: 1
id: address/figure-4-binary
about: The straight binary table of Figure 4, with 90 by 34 cells of which 80 by 24 are displayed.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [address.blanking, address.row]
grade: datasheet
weaker:
  measured: [hd6845s, mc6845, ams40489, ams40226]
  consensus: [vl6845]
  assumed: [mc6845-1, hd6845r, sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
start: [{settle: 26600, signal: de, value: 1, gap: 460, skip: 3059}]
registers: {r0: 89, r1: 80, r2: 82, r3: 0x14, r4: 33, r6: 24, r7: 26}
steps:
  - expect: {ma: "0..89"}       # row 0, line 0
  #               ^ column 80, address.blanking: MA goes on counting, and rows go on stepping, while
  #                 the display is off.
  - expect: {ma: "80..169"}     # row 1, line 0
  - expect: {ma: "160..249"}    # row 2, line 0
  # Rows 3 to 21.
  - skip: 1710
  - expect: {ma: "1760..1849"}  # row 22, line 0
  - expect: {ma: "1840..1929"}  # row 23, line 0
  - expect: {ma: "1920..2009"}  # row 24, line 0
  - expect: {ma: "2000..2089"}  # row 25, line 0
  # Rows 26 to 32. In row 33 the UM6845E's datasheet misprints 2717 as 2217.
  - skip: 630
  - expect: {ma: "2640..2729"}  # row 33, line 0
  - expect: {ma: "0..79"}       # frame 1, row 0, line 0
