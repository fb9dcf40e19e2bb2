format: 1
id: frame/wrap
about: When the row counter wraps, the display stays off and the address goes on.
parts: [hd6845s, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
        mos6545-1, ams40489, ams40226]
rules: [frame.wrap, frame.overrun]
grade: assumed
origin: derived
start: [{settle: 4100, signal: de, value: 1, gap: 56, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 7, r6: 2, r7: 3}
steps:
  - skip: 84
  - write: {r4: 3}                              # row 5, line 0, before column 4
  - skip: 1948
  # Row 127 starts at 127 x 8.
  - expect:                                     # row 127, line 0
      ma: "1016..1031"
  #        ^ column 15, frame.wrap: A row counter that wraps to 0 starts no frame: the display stays
  #          as it was.
      de: "________________"
  - expect:                                     # row 0, line 0
      ma: "1024..1039"
      de: "________________"
  - expect:                                     # row 1, line 0
      ma: "1032..1047"
      de: "________________"
  - expect: {de: "________________", times: 2}  # rows 2 to 3
  - expect:                                     # frame 1, row 0, line 0
      ma: "0..7"
      de: "########"
