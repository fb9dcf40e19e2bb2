format: 1
id: tricks/smooth-scroll
about: "Smooth vertical scroll, as in Rich Talbot-Watkins's BBC demo of it: R5 moves lines between
  two frames that make 312, so the second starts at line 195 and then 194."
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [adjust.lines, register.mid-frame]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            vl6845]
origin: derived
start: [{settle: 223500, signal: de, value: 1, gap: 3632, skip: 39935}]
registers: {r0: 127, r1: 80, r2: 98, r3: 0x28, r4: 38, r6: 32, r7: 34, r9: 7, r12: 6}
steps:
  - skip: 140
  - write: {r4: 23, r5: 3, r7: 127}  # row 0, line 1, before column 12
  - skip: 24692
  - expect: {ra: "2*128"}            # adjust line 2
  - expect:                          # frame 1, row 0, line 0
      ma: "0x600..0x60F .*112"
      de: "#*16 .*112"
  - skip: 12
  - write: {r4: 13, r5: 5, r7: 10}   # frame 1, row 0, line 1, before column 12
  - skip: 14836
  - expect:                          # frame 2, row 0, line 0
      ma: "0x600..0x60F .*112"
      de: "#*16 .*112"
  - skip: 12
  - write: {r4: 23, r5: 2, r7: 127}  # frame 2, row 0, line 1, before column 12
  - skip: 24564
  - expect: {ra: "1*128"}            # frame 2, adjust line 1
  - expect:                          # frame 3, row 0, line 0
      ma: "0x600..0x60F"
  #        ^ column 0, adjust.lines: R5 more lines follow the last row. Without the latest write to
  #          R5, MA would be 3456 (0xD80).
      de: "################"
