format: 1
id: interlace/field-order-less-two
about: In interlaced video VSYNC starts in row R7, late in the field of even lines.
parts: [hd6845s, ams40489, ams40226, vl6845]
rules: [interlace.field-order]
grade: measured
weaker:
  assumed: [vl6845]
origin: derived
start: [{settle: 4500, signal: de, value: 1, gap: 168, skip: 391}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 3, r8: 3, r9: 2}
steps:
  - expect:                                 # row 0, line 0
      ra:    "1*8"
      vsync: "________"
  - expect: {vsync: "________", times: 5}   # row 0, line 3 to row 2, line 3
  - expect: {vsync: "########"}             # row 3, line 1
  #                  ^ column 0, interlace.field-order: In interlaced video the late VSYNC belongs
  #                    to the field of even lines. Starting from R7 = 4, VSYNC would be low.
  - expect: {vsync: "########"}             # row 3, line 3
  - expect: {vsync: "________", times: 16}  # rows 4 to 11
  - expect:                                 # frame 1, row 0, line 0
      ra:    "0*8"
      vsync: "________"
  - expect: {vsync: "________", times: 5}   # frame 1, row 0, line 2 to row 2, line 2
  - expect: {vsync: "___.####"}             # frame 1, row 3, line 0
  - expect: {vsync: "########"}             # frame 1, row 3, line 2
  - expect: {vsync: "###.____"}             # frame 1, row 4, line 0
  - expect: {vsync: "________", times: 15}  # frame 1, row 4, line 2 to row 11, line 2
