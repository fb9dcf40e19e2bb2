format: 1
id: address/cut-short
about: On the gate arrays a row that a lowered R9 cuts short still moves the address on.
parts: [ams40489, ams40226]
rules: [address.cut-short]
grade: assumed
origin: derived
start: [{settle: 19200, signal: de, value: 1, gap: 136, skip: 511}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 7}
steps:
  - skip: 84
  - write: {r9: 2}             # row 0, line 5, before column 4
  - expect: {ma: "4..7 .*8"}   # row 0, line 5, from column 4
  - expect: {ma: "8..15 .*8"}  # row 1, line 0
  #               ^ column 0, address.cut-short: A row that is cut short by a lowered R9 still
  #                 captures the next row's address. Without the write to R9, MA would be 0.
  - skip: 32
  - expect: {ma: "16..23"}     # row 2, line 0
