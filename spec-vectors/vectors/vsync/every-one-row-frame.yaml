format: 1
id: vsync/every-one-row-frame
about: On the gate arrays R4 = R7 = 0 gives a VSYNC in every frame.
parts: [ams40489, ams40226]
rules: [vsync.position]
grade: measured
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x01, r6: 1, r9: 19}
steps:
  - expect:
      vsync: "#*128 _*32"
      times: 3
