format: 1
id: interlace/sync-same-lines
about: In interlace sync both fields show the same lines.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        ams40489, ams40226, vl6845]
rules: [interlace.vsync-delay, row.height]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
  assumed: [vl6845]
origin: derived
start: [{settle: 3500, signal: de, value: 1, gap: 168, skip: 391}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 3, r8: 1, r9: 1}
steps:
  - expect:                              # row 0, line 0
      ra:    "0*8"
      de:    "####____"
      vsync: "________"
  #           ^ column 0, interlace.vsync-delay: With R8 bit 0 set, every other field's VSYNC is
  #             half a line late.
  - expect:                              # row 0, line 1
      ra:    "1*8"
      de:    "####____"
      vsync: "________"
  - expect:                              # row 1, line 0
      ra:    "0*8"
      de:    "####____"
      vsync: "________"
  - expect:                              # row 1, line 1
      ra:    "1*8"
      de:    "####____"
      vsync: "________"
  - expect: {de: "________", times: 20}  # rows 2 to 11
  - expect:                              # frame 1, rows 0 to 1
      ra:    "0*8      1*8"
      de:    "####____ ####____"
      vsync: "________ ________"
      times: 2
  - expect: {de: "________", times: 20}  # frame 1, rows 2 to 11
