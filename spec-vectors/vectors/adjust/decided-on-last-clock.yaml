format: 1
id: adjust/decided-on-last-clock
about: On the UM6845R R9 raised just before the last row's last clock lets RA count on, through R5's
  two lines.
parts: [um6845r]
rules: [adjust.decided-on-last-clock]
grade: measured
origin: derived
start: [{settle: 6300, signal: de, value: 1, gap: 56, skip: 159}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r5: 2, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 127
  - write: {r9: 3}     # row 3, line 1, before column 15
  - expect: {ra: "1"}  # row 3, line 1, from column 15
  - expect:            # adjust line 0
      ra: "2*16"
  #        ^ column 0, adjust.decided-on-last-clock: R4 or R9 written just before the last row's
  #          last clock is too late to put the adjust off, but steers RA and the row. Without the
  #          write to R9, RA would be 0.
      de: "________________"
  - expect:            # adjust line 1
      ra: "3*16"
      de: "________________"
  - expect:            # frame 1, row 0, line 0
      ra: "0*8"
      de: "########"
