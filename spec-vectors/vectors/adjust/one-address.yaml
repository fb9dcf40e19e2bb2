format: 1
id: adjust/one-address
about: On the gate arrays every adjust line has the address of the row after the last.
parts: [ams40489, ams40226]
rules: [adjust.one-address]
grade: measured
origin: derived
start: [{settle: 3300, signal: de, value: 1, gap: 40, skip: 103}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 5, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 64
  - expect: {ma: "16..23", times: 2}  # adjust lines 0 to 1
  - expect: {ma: "16..23"}            # adjust line 2
  #               ^ column 0, adjust.one-address: Every adjust line starts at the same address, even
  #                 past R9. On the hd6845s, MA would be 20 (0x14).
  - expect: {ma: "16..23", times: 2}  # adjust lines 3 to 4
  - expect: {ma: "0..7"}              # frame 1, row 0, line 0
