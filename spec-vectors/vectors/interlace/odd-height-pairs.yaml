format: 1
id: interlace/odd-height-pairs
about: Where rows count in pairs, each pair of three-line rows gives a field three lines.
parts: [sy6545-1]
rules: [interlace.odd-height]
grade: assumed
origin: derived
start: [{settle: 4300, signal: de, value: 1, gap: 56, skip: 199}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 3, r9: 2}
steps:
  - expect: {ra: "1*8"}                    # row 0, line 0
  - expect: {ra: "0*8"}                    # row 0, line 0
  #               ^ column 0, interlace.odd-height: With an odd number of lines a row, the odd and
  #                 even lines change fields from row to row. On the mc6845, RA would be 3.
  - expect: {ra: "2*8"}                    # row 0, line 2
  - expect: {ra: "1*8"}                    # row 1, line 1
  - expect: {ra: "0*8"}                    # row 1, line 0
  - expect: {ra: "2*8"}                    # row 1, line 2
  - expect: {ra: "1*8"}                    # row 2, line 1
  - expect: {ra: "0*8"}                    # row 2, line 0
  - expect: {ra: "2*8"}                    # row 2, line 2
  - expect: {ra: "1*8"}                    # row 3, line 1
  - expect: {ra: "0*8"}                    # row 3, line 0
  - expect: {ra: "2*8"}                    # row 3, line 2
  - expect: {ra: "0*8 2*8 1*8", times: 4}  # frame 1, rows 0 to 3
