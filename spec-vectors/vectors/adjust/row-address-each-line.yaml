format: 1
id: adjust/row-address-each-line
about: On the gate arrays every adjust line from R9 on moves the address on by a row.
parts: [ams40489, ams40226]
rules: [adjust.row-address]
grade: assumed
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 5, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 64
  - expect:
      ma: "16..23*2 20..27 24..31 28..35 0..7"
