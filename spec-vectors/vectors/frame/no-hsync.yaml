format: 1
id: frame/no-hsync
about: Frames end as usual although R2 is never met.
parts: [mc6845]
rules: [frame.no-hsync]
grade: assumed
origin: derived
registers: {r0: 15, r1: 8, r2: 99, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect:
      de: "########________*4 _*64"
      times: 2
