format: 1
id: register/r8-bits-2-and-3
about: R8's bits 2 and 3 leave the addresses binary.
parts: [hd6845s, mc6845-1, ams40489, ams40226, vl6845]
rules: [register.unused-mode-bits]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
  assumed: [vl6845]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0x0C, r9: 1}
steps:
  - expect:  # row 0
      ma: "0..3 .*4"
      de: "####____"
      times: 2
  - expect:  # row 1, line 0
      ma: "4..7 .*4"
  #        ^ column 0, register.unused-mode-bits: The bits of R8 for features that the part lacks do
  #          nothing. On the um6845e, MA would be 256 (0x100).
      de: "####____"
