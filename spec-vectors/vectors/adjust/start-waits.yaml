format: 1
id: adjust/start-waits
about: On the MC6845 the adjust's lines have the address of one more row.
parts: [mc6845]
rules: [adjust.start-waits]
grade: assumed
origin: derived
start: [{settle: 6300, signal: de, value: 1, gap: 56, skip: 159}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r5: 2, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 128
  - expect: {ma: "32..47"}  # adjust line 0
  #               ^ column 0, adjust.start-waits: The lines after the last row do not yet have the
  #                 start address.
  - expect: {ma: "32..47"}  # adjust line 1
  - expect: {ma: "0..7"}    # frame 1, row 0, line 0
