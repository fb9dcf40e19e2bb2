format: 1
id: adjust/totals-written-r4
about: On the HD6845S R4 changed in the last line keeps RA from restarting, so it counts from 2 up
  to R5.
parts: [hd6845s]
rules: [adjust.totals-written]
grade: measured
origin: derived
start: [{settle: 6300, signal: de, value: 1, gap: 72, skip: 191}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r5: 4, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 118
  - write: {r4: 9}        # row 3, line 1, before column 6
  - expect: {ra: "1*10"}  # row 3, line 1, from column 6
  - expect:               # adjust line 2
      ra: "2*16"
  #        ^ column 0, adjust.totals-written: R4 or R9 written once the last line is decided still
  #          steers RA and the row, and the lines count towards the adjust. Without the write to R4,
  #          RA would be 0.
      de: "________________"
  - expect:               # adjust line 3
      ra: "3*16"
      de: "________________"
  - expect:               # frame 1, row 0, line 0
      ra: "0*8"
      de: "########"
