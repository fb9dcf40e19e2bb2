format: 1
id: tricks/two-line-frames
about: "8088 MPH's two-line frames: each starts where the last one's second line did, so every row
  of memory shows twice with RA at 0."
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [start.address, frame.rows]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            vl6845]
origin: derived
start: [{settle: 40400, signal: de, value: 1, gap: 3568, skip: 7295}]
registers: {r0: 113, r1: 80, r2: 90, r3: 0x0F, r4: 63, r6: 2, r7: 25}
steps:
  - skip: 20
  - write: {r4: 1}                # row 0, line 0, before column 20
  - skip: 4
  - write: {r13: 0x50}            # row 0, line 0, before column 24
  - skip: 90
  - expect:                       # row 1, line 0
      ma: "0x50..0x5F .*98"
      ra: "0*16 .*98"
  - expect:                       # frame 1, row 0, line 0
      ma: "0x50..0x5F"
  #        ^ column 0, start.address: A frame's first character has the address in R12 and R13.
  #          Without the write to R4, MA would be 160 (0xA0).
      ra: "0*16"
  - write: {r12: 0, r13: 0xA0}    # frame 1, row 0, line 0, before column 16
  - skip: 98
  - expect:                       # frame 1, row 1, line 0 to frame 2, row 0, line 0
      ma: "0xA0..0xAF .*98 0xA0..0xAF"
      ra: "0*16 .*98       0*16"
  - write: {r12: 0, r13: 0xF0}    # frame 2, row 0, line 0, before column 16
  - skip: 98
  - expect:                       # frame 2, row 1, line 0 to frame 3, row 0, line 0
      ma: "0xF0..0xFF .*98 0xF0..0xFF"
      ra: "0*16 .*98       0*16"
  - write: {r12: 1, r13: 0x40}    # frame 3, row 0, line 0, before column 16
  - skip: 98
  - expect:                       # frame 3, row 1, line 0 to frame 4, row 0, line 0
      ma: "0x140..0x14F .*98 0x140..0x14F"
      ra: "0*16 .*98         0*16"
  - write: {r12: 1, r13: 0x90}    # frame 4, row 0, line 0, before column 16
  - skip: 98
  - expect: {ma: "0x190..0x19F"}  # frame 4, row 1, line 0
