format: 1
id: vsync/no-ghost-in-column-0
about: A VSYNC that starts in column 0 together with HSYNC is seen.
parts: [mc6845]
rules: [vsync.ghost]
grade: assumed
origin: derived
registers: {r0: 7, r1: 4, r3: 0x02, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - expect:
      vsync: "_*48 #*128 _*16"
