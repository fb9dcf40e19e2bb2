format: 1
id: frame/armed-just-before-hsync
about: On the MC6845 R4 set to the current row just before HSYNC's first clock ends the frame.
parts: [mc6845]
rules: [frame.arming-edge]
grade: assumed
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 7, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 122
  - write: {r4: 3}
  - expect:
      de: "_*6 #*8"
