format: 1
id: vsync/again-in-adjust
about: With R7 = R4 the gate arrays start a second VSYNC with the adjust.
parts: [ams40489, ams40226]
rules: [vsync.again-in-adjust]
grade: measured
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 3, r6: 2, r7: 3, r9: 3}
steps:
  - expect:
      vsync: "_*96 #*8 _*24 #*8 _*16"
      times: 2
