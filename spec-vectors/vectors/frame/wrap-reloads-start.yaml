format: 1
id: frame/wrap-reloads-start
about: When the UM6845R's row counter wraps, the display stays off but row 0 loads the start
  address.
parts: [um6845r]
rules: [frame.wrap, frame.overrun]
grade: assumed
origin: derived
start: [{settle: 4100, signal: de, value: 1, gap: 56, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 7, r6: 2, r7: 3}
steps:
  - skip: 84
  - write: {r4: 3}                              # row 5, line 0, before column 4
  - skip: 1948
  - expect:                                     # row 127, line 0
      ma: "1016..1031"
  #        ^ column 15, frame.wrap: A row counter that wraps to 0 starts no frame: the display stays
  #          as it was.
      de: "________________"
  - expect:                                     # row 0, line 0
      ma: "0..15"
      de: "________________"
  - expect:                                     # row 1, line 0
      ma: "8..23"
      de: "________________"
  - expect: {de: "________________", times: 2}  # rows 2 to 3
  - expect:                                     # frame 1, row 0, line 0
      ma: "0..7"
      de: "########"
