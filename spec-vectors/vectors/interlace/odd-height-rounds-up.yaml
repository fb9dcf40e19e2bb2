format: 1
id: interlace/odd-height-rounds-up
about: "With R9 = 2 a pair of rows has three lines a field: two of its first row, and one of its
  second, whose address repeats."
parts: [mc6845, hd6845r]
rules: [interlace.uneven-pair]
grade: measured
weaker:
  assumed: [hd6845r]
origin: derived
start: [{settle: 4300, signal: de, value: 1, gap: 56, skip: 199}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 3, r9: 2}
steps:
  - expect:                                # row 0, line 0
      ma: "0..7"
      ra: "1*8"
  - expect:                                # row 0, line 3
      ma: "0..7"
      ra: "3*8"
  - expect:                                # row 0, line 1
      ma: "4..11"
      ra: "1*8"
  - expect:                                # row 1, line 1
      ma: "4..11"
      ra: "1*8"
  #        ^ column 0, interlace.uneven-pair: With an even R9, the second row of a pair is a line
  #          short, and captures no address. On the hd6845s, RA would be 3.
  - expect: {ra: "3*8"}                    # row 1, line 3
  - expect: {ra: "1*8", times: 2}          # row 1, line 1 to row 2, line 1
  - expect: {ra: "3*8"}                    # row 2, line 3
  - expect: {ra: "1*8", times: 2}          # row 2, line 1 to row 3, line 1
  - expect: {ra: "3*8"}                    # row 3, line 3
  - expect: {ra: "1*8"}                    # row 3, line 1
  - expect: {ra: "0*8 2*8 0*8", times: 4}  # frame 1, rows 0 to 3
