format: 1
id: address/cut-short
about: On the gate arrays a row that a lowered R9 cuts short still moves the address on.
parts: [ams40489, ams40226]
rules: [address.cut-short]
grade: assumed
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 7}
steps:
  - skip: 84
  - write: {r9: 2}
  - expect:
      ma: "4..7 .*8 8..15 .*40 16..23"
