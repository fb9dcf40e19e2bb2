format: 1
id: frame/last-line-in-hsync
about: A frame ends as usual although HSYNC runs on into its last line.
parts: [mc6845]
rules: [frame.last-line-in-hsync]
grade: assumed
origin: derived
registers: {r0: 7, r1: 4, r2: 6, r3: 0x14, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect:
      ma: "0..7*2 4..11*2 8..15*2 12..19*2"
      times: 2
