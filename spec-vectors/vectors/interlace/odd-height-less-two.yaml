format: 1
id: interlace/odd-height-less-two
about: Rows of three lines give a field one line and two lines by turns.
parts: [hd6845s, ams40489, ams40226]
rules: [interlace.odd-height]
grade: assumed
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 3, r9: 1}
steps:
  - expect:
      ra: "1*8 0*8 2*8"
      times: 2
  - expect:
      ra: "0*8 2*8 1*8"
      times: 2
