format: 1
id: adjust/line-counter-one-row
about: However long the adjust, row R4 + 2 is never reached.
parts: [hd6845s, ams40489, ams40226]
rules: [adjust.line-counter]
grade: measured
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 5, r6: 2, r7: 5, r9: 1}
steps:
  - expect:
      vsync: "_*64 _*40"
      times: 2
