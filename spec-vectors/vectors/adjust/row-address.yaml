format: 1
id: adjust/row-address
about: The adjust line that equals R9 moves the address on by a row.
parts: [hd6845s]
rules: [adjust.row-address]
grade: measured
origin: derived
start: [{settle: 3300, signal: de, value: 1, gap: 40, skip: 103}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 5, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 64
  - expect: {ma: "16..23", times: 2}  # adjust lines 0 to 1
  - expect: {ma: "20..27", times: 2}  # adjust lines 2 to 3
  - expect: {ma: "20..27"}            # adjust line 4
  #               ^ column 0, adjust.row-address: An adjust line that matches R9 captures a new row
  #                 address. On the um6845r, MA would be 24 (0x18).
  - expect: {ma: "0..7"}              # frame 1, row 0, line 0
