format: 1
id: vsync/ghost-after-hsync
about: An HSYNC that ends with the line hides the VSYNC that starts on the next clock.
parts: [mc6845]
rules: [vsync.ghost]
grade: measured
origin: derived
registers: {r0: 7, r1: 4, r2: 6, r3: 0x02, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - expect:
      vsync: "_*192"
      times: 2
