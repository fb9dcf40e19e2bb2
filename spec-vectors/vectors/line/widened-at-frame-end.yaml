format: 1
id: line/widened-at-frame-end
about: R0 raised just before the frame's last clock, and then R4, make the next row start from R12
  and R13.
parts: [um6845r]
rules: [line.widened-at-frame-end]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 2
  - write: {r8: 3}   # row 0, line 0, before column 2
  - skip: 4
  # the field is even from here
  - write: {r8: 0}   # row 0, line 0, before column 6
  - skip: 121
  - write: {r0: 31}  # row 3, line 1, before column 15
  - skip: 6
  - write: {r4: 5}   # row 3, line 1, before column 21
  - skip: 11
  - expect:          # row 4, line 0
      ma: "0..7"
      ra: "0*8"
      de: "________"
  #        ^ column 0, line.widened-at-frame-end: R0 raised just before a frame's last clock upsets
  #          the address as a late R5 does, if the frame is then kept from ending. Without the write
  #          to R4, DE would be high.
