format: 1
id: hsync/whole-r3-zero
about: HSYNC lasts 16 clocks when both halves of R3 are 0.
parts: [mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1, ams40489,
        ams40226, vl6845]
rules: [hsync.zero-is-sixteen]
grade: datasheet
weaker:
  measured: [mc6845]
  assumed: [um6845e, sy6845e, sy6545-1, ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 13100, signal: de, value: 1, gap: 348, skip: 767}]
registers: {r0: 31, r1: 4, r2: 6, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {hsync: "______################__________"}  # row 0, line 0
  #                        ^ column 6, hsync.zero-is-sixteen: An HSYNC width of 0 gives 16 clocks.
  #                          On the hd6845s, HSYNC would be low.
  - expect: {hsync: "______################__________"}  # row 0, line 1
