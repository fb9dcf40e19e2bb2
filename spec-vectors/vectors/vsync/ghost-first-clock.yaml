format: 1
id: vsync/ghost-first-clock
about: A VSYNC that starts in mid-line together with HSYNC is hidden.
parts: [mc6845]
rules: [vsync.ghost-edge]
grade: assumed
origin: derived
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 76
  - write: {r7: 2}
  - expect:
      hsync: "##__ .*32"
      vsync: "____ _*32"
