format: 1
id: tricks/kefrens-bars
about: "Kefrens bars, as in Twisted Brain: every line is a frame that shows the same 80 characters.
  R4 raised in mid-line takes effect a line late, as its author found on real hardware."
parts: [hd6845s]
rules: [frame.one-line, frame.last-line-latch]
grade: measured
origin: derived
start: [{settle: 223500, signal: de, value: 1, gap: 3632, skip: 39935}]
registers: {r0: 127, r1: 80, r2: 98, r3: 0x28, r4: 38, r6: 32, r7: 34, r9: 7, r12: 6}
steps:
  - skip: 140
  - write: {r4: 0, r6: 1, r7: 127}  # row 0, line 1, before column 12
  - skip: 776
  # in the frame's last line
  - write: {r9: 0}                  # row 0, line 7, before column 20
  - skip: 108
  - expect:                         # frames 1 to 254
      ma: "0x600..0x64F .*48"
      ra: "0*128"
      times: 254
  - skip: 20
  - write: {r4: 56, r7: 25}         # frame 255, row 0, line 0, before column 20
  - skip: 108
  - expect:                         # frame 256, row 0, line 0
      ma: "0x600..0x60F .*112"
      de: "#*16 .*112"
  - expect:                         # frame 256, row 1, line 0
      ma: "0x650..0x65F .*112"
      de: "_*16 .*112"
  - skip: 2816
  - expect: {vsync: "_*128"}        # frame 256, row 24, line 0
  - expect: {vsync: "#*128"}        # frame 256, row 25, line 0
  #                  ^ column 0, frame.one-line: With R4, R5 and R9 at 0, every line is a frame, and
  #                    loads the start address. Without the latest write to R7, VSYNC would be low.
