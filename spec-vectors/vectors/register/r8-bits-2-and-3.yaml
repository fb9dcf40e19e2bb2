format: 1
id: register/r8-bits-2-and-3
about: R8's bits 2 and 3 leave the addresses binary.
parts: [hd6845s, mc6845-1, ams40489, ams40226]
rules: [register.unused-mode-bits]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0x0C, r9: 1}
steps:
  - expect:
      ma: "0..3 .... 0..3 .... 4..7 ...."
      de: "####____  ####____  ####____"
