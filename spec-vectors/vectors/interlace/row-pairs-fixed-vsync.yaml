format: 1
id: interlace/row-pairs-fixed-vsync
about: In interlaced video the MC6845 starts VSYNC in row 4 for R7 = 2, late in the field of even
  lines.
parts: [mc6845, hd6845r]
rules: [interlace.field-order, interlace.row-pairs]
grade: measured
weaker:
  assumed: [hd6845r]
origin: derived
start: [{settle: 5700, signal: de, value: 1, gap: 232, skip: 519}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x01, r4: 7, r6: 1, r7: 2, r8: 3, r9: 3}
steps:
  - expect:                                # row 0, line 0
      ra:    "1*8"
      vsync: "________"
  - expect: {vsync: "________", times: 7}  # row 0, line 3 to row 1, line 3
  - expect: {vsync: "########"}            # row 2, line 1
  #                  ^ column 0, interlace.field-order: In interlaced video the late VSYNC belongs
  #                    to the field of even lines. Starting from R7 = 3, VSYNC would be low.
  - expect: {vsync: "########"}            # row 2, line 3
  - skip: 112
  - expect: {vsync: "________", times: 8}  # rows 6 to 7
  - expect:                                # frame 1, row 0, line 0
      ra:    "0*8"
      vsync: "________"
  - expect: {vsync: "________", times: 7}  # frame 1, row 0, line 2 to row 1, line 2
  - expect: {vsync: "___.####"}            # frame 1, row 2, line 0
  - expect: {vsync: "########"}            # frame 1, row 2, line 2
  - expect: {vsync: "####...."}            # frame 1, row 2, line 0
  - skip: 104
  - expect: {vsync: "....____"}            # frame 1, row 6, line 0
  - expect: {vsync: "________", times: 7}  # frame 1, row 6, line 2 to row 7, line 2
