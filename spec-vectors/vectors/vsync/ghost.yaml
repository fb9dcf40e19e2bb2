format: 1
id: vsync/ghost
about: On the MC6845 an HSYNC that runs on into row R7 hides VSYNC.
parts: [mc6845]
rules: [vsync.ghost]
grade: assumed
origin: derived
registers: {r0: 7, r1: 4, r2: 6, r3: 0x04, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - expect:
      vsync: "_*192"
      times: 2
