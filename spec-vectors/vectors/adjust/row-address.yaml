format: 1
id: adjust/row-address
about: The adjust line that equals R9 moves the address on by a row.
parts: [hd6845s]
rules: [adjust.row-address]
grade: measured
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 5, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 64
  - expect:
      ma: "16..23*2 20..27*3 0..7"
