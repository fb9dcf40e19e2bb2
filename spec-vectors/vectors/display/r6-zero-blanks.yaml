format: 1
id: display/r6-zero-blanks
about: On the UM6845R, R6 = 0 outside row 0 blanks the display only until R6 is restored.
parts: [um6845r]
rules: [display.r6-zero-blanks]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 4, r6: 3, r7: 4, r9: 3}
steps:
  - skip: 76
  - write: {r6: 0}
  - expect:
      de: "____ _*16 _*12"
  - write: {r6: 3}
  - expect:
      de: "____ ########________*5 _*16"
