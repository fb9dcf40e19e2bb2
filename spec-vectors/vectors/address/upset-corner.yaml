format: 1
id: address/upset-corner
about: With rows of three lines, R5 set to 16 upsets the address as any other value does.
parts: [um6845r]
rules: [address.upset-corner]
grade: assumed
origin: derived
start: [{settle: 8400, signal: de, value: 1, gap: 56, skip: 191}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 2}
steps:
  - skip: 2
  - write: {r8: 3}                   # row 0, line 0, before column 2
  - skip: 4
  # the field is even from here
  - write: {r8: 0}                   # row 0, line 0, before column 6
  - skip: 57
  - write: {r5: 0x10}                # row 1, line 0, before column 15
  - skip: 1
  - expect: {ma: "0..15"}            # row 1, line 1
  #               ^ column 0, address.upset-corner: An upset address behaves the same with an even
  #                 R9, in interlaced video, in the adjust, and when R5 was set to 16. Without the
  #                 write to R5, MA would be 8.
  - expect: {ma: "0..15", times: 2}  # row 1, line 2 to row 2, line 0
