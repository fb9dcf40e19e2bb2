format: 1
id: display/r6-next-line
about: On the gate arrays R6 set to the current row lets the line finish.
parts: [ams40489, ams40226]
rules: [display.r6-next-line]
grade: measured
origin: derived
registers: {r0: 15, r1: 12, r2: 13, r3: 0x11, r4: 4, r6: 3, r7: 4, r9: 1}
steps:
  - skip: 32
  - expect:
      de: "####"
  - write: {r6: 1}
  - expect:
      de: "########____ _*112 #*12"
