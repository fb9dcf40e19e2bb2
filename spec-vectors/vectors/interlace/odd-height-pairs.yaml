format: 1
id: interlace/odd-height-pairs
about: Where rows count in pairs, each pair of three-line rows gives a field three lines.
parts: [mc6845, sy6545-1]
rules: [interlace.odd-height]
grade: assumed
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 3, r9: 2}
steps:
  - expect:
      ra: "1*8 0*8 2*8"
      times: 4
  - expect:
      ra: "0*8 2*8 1*8"
      times: 4
