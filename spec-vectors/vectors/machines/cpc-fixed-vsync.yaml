format: 1
id: machines/cpc-fixed-vsync
about: On types 1 and 2 the Amstrad CPC's table gives a VSYNC of 16 lines.
parts: [um6845r, mc6845]
rules: [frame.rows, line.length, vsync.fixed-width]
grade: datasheet
origin: derived
registers: {r0: 0x3F, r1: 0x28, r2: 0x2E, r3: 0x8E, r4: 0x26, r6: 0x19, r7: 0x1E, r9: 7, r12: 0x30}
steps:
  - expect:
      ma: "0x3000..0x3027 .*24"
      de: "#*40           _*24"
      times: 8
  - expect:
      de:    "#*40 _*24"
      vsync: "_*64"
      times: 191
  - expect:
      ma: "0x33C0..0x33E7 .*24"
      ra: "7*64"
      de: "#*40 _*24"
  - expect:
      de:    "_*64"
      vsync: "_*64"
      times: 40
  - expect:
      de:    "_*64"
      vsync: "#*64"
      times: 16
  - expect:
      de:    "_*64"
      vsync: "_*64"
      times: 56
  - expect:
      ma: "0x3000..0x3027"
      ra: "0*40"
      de: "#*40"
