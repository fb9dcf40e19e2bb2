format: 1
id: line/frozen
about: On the HD6845S RA stands still while R0 is 0, and then goes on.
parts: [hd6845s]
rules: [line.frozen]
grade: measured
origin: derived
start: [{settle: 10500, signal: de, value: 1, gap: 72, skip: 255}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 3}
steps:
  - skip: 16
  - write: {r0: 0}                # row 0, line 1, before column 0
  - expect: {ra: "1", times: 40}  # row 0, line 1 to row 0, line 1
  - write: {r0: 15}               # row 0, line 1, before column 0
  - expect: {ra: "1*16"}          # row 0, line 1
  - expect: {ra: "2*16"}          # row 0, line 2
  #               ^ column 0, line.frozen: While R0 is 0, RA and the row stand still, whatever is
  #                 written to R4, R5 or R9. Without the latest write to R0, RA would be 1.
