format: 1
id: skew/de-into-next-line
about: A delayed DE runs on into the next line, even one below the display.
parts: [hd6845s, mc6845-1, ams40489, ams40226, vl6845]
rules: [skew.de]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
  assumed: [vl6845]
origin: derived
start: [{settle: 3200, signal: ma, value: 0, gap: 31, skip: 63, parts: [vl6845]},
        {settle: 3200, signal: de, value: 1, gap: 17, skip: 61}]
registers: {r0: 7, r1: 7, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0x20, r9: 1}
steps:
  - expect: {de: "__######"}            # row 0, line 0
  #               ^ column 0, skew.de: R8's display skew delays DE, and no other pin, by that many
  #                 clocks. On the um6845r, DE would be high.
  - expect: {de: "#_######", times: 3}  # row 0, line 1 to row 1, line 1
  - expect: {de: "#_______"}            # row 2, line 0
