format: 1
id: tricks/rvi-fails-on-type-0
about: RVI with lines of one clock fails on type 0, whose RA stands still in them.
parts: [hd6845s]
rules: [line.frozen]
grade: measured
origin: derived
start: [{settle: 111900, signal: de, value: 1, gap: 3608, skip: 19967}]
exact: true
registers: {r0: 63, r1: 40, r2: 46, r3: 0x8E, r4: 38, r6: 25, r7: 30, r9: 7, r12: 0x30}
steps:
  - skip: 6
  - write: {r0: 59, r4: 0}       # row 0, line 0, before column 6
  - skip: 54
  # four lines of one clock, in the border
  - write: {r0: 0}               # row 0, line 1, before column 0
  - expect: {ra: "1", times: 4}  # row 0, line 1 to row 0, line 1
  - write: {r0: 59}              # row 0, line 1, before column 0
  - expect: {ra: "1*16"}         # row 0, line 1
  - write: {r13: 0x40}           # row 0, line 1, before column 16
  - skip: 44
  - write: {r0: 0}               # row 0, line 2, before column 0
  - expect: {ra: "2", times: 4}  # row 0, line 2 to row 0, line 2
  - write: {r0: 63}              # row 0, line 2, before column 0
  - expect:                      # row 0, line 2
      ma: "0x3000..0x300F"
  #        ^ column 1, line.frozen: While R0 is 0, RA and the row stand still, whatever is written
  #          to R4, R5 or R9. Without the latest write to R0, MA would be 12288 (0x3000).
      ra: "2*16"
