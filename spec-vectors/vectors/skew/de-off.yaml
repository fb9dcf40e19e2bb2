format: 1
id: skew/de-off
about: A display skew of 3 holds DE low.
parts: [hd6845s, mc6845-1, ams40489, ams40226]
rules: [skew.off]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
  assumed: [mc6845-1]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0x30, r9: 1}
steps:
  - expect:
      de: "_*64"
      times: 2
