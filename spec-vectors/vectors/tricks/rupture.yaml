format: 1
id: tricks/rupture
about: "Rupture, as in Backtro: frames of 19 and 20 rows with their own addresses make one screen of
  312 lines, with one VSYNC."
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [register.mid-frame, start.address, vsync.position]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            vl6845]
origin: derived
start: [{settle: 111900, signal: de, value: 1, gap: 3608, skip: 19967}]
registers: {r0: 63, r1: 40, r2: 46, r3: 0x8E, r4: 38, r6: 25, r7: 30, r9: 7, r12: 0x30}
steps:
  - skip: 70
  - write: {r4: 18, r7: 127}  # row 0, line 1, before column 6
  - skip: 512
  - write: {r12: 0x10}        # row 1, line 1, before column 6
  - skip: 9146
  - expect:                   # frame 1, row 0, line 0
      ma: "0x1000..0x100F .*48"
      de: "#*16 .*48"
  - skip: 6
  - write: {r4: 19, r7: 11}   # frame 1, row 0, line 1, before column 6
  - skip: 512
  - write: {r12: 0x30}        # frame 1, row 1, line 1, before column 6
  - skip: 4986
  - expect: {vsync: "_*64"}   # frame 1, row 10, line 7
  - expect: {vsync: "#*64"}   # frame 1, row 11, line 0
  - skip: 4544
  - expect:                   # frame 2, row 0, line 0
      ma: "0x3000..0x300F"
  #        ^ column 0, register.mid-frame: R0 to R9 are not buffered, but for the VL6845's R4: the
  #          comparators see a write from the next clock. Without the latest write to R12, MA would
  #          be 4096 (0x1000).
      de: "################"
