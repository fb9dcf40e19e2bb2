format: 1
id: adjust/one-address
about: On the gate arrays every adjust line has the address of the row after the last.
parts: [ams40489, ams40226]
rules: [adjust.one-address]
grade: measured
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 5, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 64
  - expect:
      ma: "16..23*5 0..7"
