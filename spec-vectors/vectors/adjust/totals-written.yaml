format: 1
id: adjust/totals-written
about: On the MC6845 R9 raised in the last line lets RA count on, and R5's two lines are the next
  two.
parts: [mc6845]
rules: [adjust.totals-written]
grade: measured
origin: derived
start: [{settle: 6300, signal: de, value: 1, gap: 56, skip: 159}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r5: 2, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 118
  - write: {r9: 3}        # row 3, line 1, before column 6
  - expect: {ra: "1*10"}  # row 3, line 1, from column 6
  - expect:               # adjust line 0
      ra: "2*16"
  #        ^ column 0, adjust.totals-written: R4 or R9 written once the last line is decided still
  #          steers RA and the row, and the lines count towards the adjust. Without the write to R9,
  #          RA would be 0.
      de: "________________"
  - expect:               # adjust line 1
      ra: "3*16"
      de: "________________"
  - expect:               # frame 1, row 0, line 0
      ra: "0*8"
      de: "########"
