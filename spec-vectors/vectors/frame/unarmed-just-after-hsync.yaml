format: 1
id: frame/unarmed-just-after-hsync
about: On the MC6845 R4 set to the current row just after HSYNC's last clock ends no frame.
parts: [mc6845]
rules: [frame.arming-edge]
grade: assumed
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 7, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 124
  - write: {r4: 3}
  - expect:
      de: "_*4 _*8"
