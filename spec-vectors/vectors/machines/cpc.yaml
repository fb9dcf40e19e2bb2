format: 1
id: machines/cpc
about: The Amstrad CPC's table gives 312 lines of 64 clocks, with 200 displayed and a VSYNC of 8.
parts: [hd6845s, ams40489, ams40226]
rules: [frame.rows, line.length, vsync.width]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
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
      times: 8
  - expect:
      de:    "_*64"
      vsync: "_*64"
      times: 64
  - expect:
      ma: "0x3000..0x3027"
      ra: "0*40"
      de: "#*40"
