format: 1
id: tricks/rvll
about: "R.V.L.L., as in Amazing Demo 2021: each visible line is a frame's last, so R9 chooses its
  RA, here 3 and then 4."
parts: [hd6845s, mc6845]
rules: [frame.last-line-latch, frame.armed, line.tiny]
grade: measured
origin: derived
start: [{settle: 111900, signal: de, value: 1, gap: 3608, skip: 19967}]
exact: true
registers: {r0: 63, r1: 40, r2: 46, r3: 0x86, r4: 38, r6: 25, r7: 30, r9: 7, r12: 0x30}
steps:
  - skip: 70
  - write: {r4: 0}                     # row 0, line 1, before column 6
  - skip: 384
  # in the frame's last line
  - write: {r0: 57, r9: 3, r13: 0x28}  # row 0, line 7, before column 6
  - skip: 52
  - write: {r0: 1}                     # frame 1, row 0, line 0, before column 0
  - expect: {ra: "0*2"}                # frame 1, row 0, line 0
  - expect: {ra: "1*2"}                # frame 1, row 0, line 1
  - expect: {ra: "2*2"}                # frame 1, row 0, line 2
  - write: {r0: 55}                    # frame 1, row 0, line 3, before column 0
  - expect:                            # frame 1, row 0, line 3
      ma: "0x3028..0x3037"
      ra: "3*16"
  - write: {r9: 4, r13: 0x50}          # frame 1, row 0, line 3, before column 16
  - skip: 40
  - write: {r0: 1}                     # frame 2, row 0, line 0, before column 0
  - expect: {ra: "0*2"}                # frame 2, row 0, line 0
  - expect: {ra: "1*2"}                # frame 2, row 0, line 1
  - expect: {ra: "2*2"}                # frame 2, row 0, line 2
  - expect: {ra: "3*2"}                # frame 2, row 0, line 3
  - write: {r0: 63}                    # frame 2, row 0, line 4, before column 0
  - expect:                            # frame 2, row 0, line 4
      ma: "0x3050..0x305F"
  #        ^ column 2, frame.last-line-latch: Whether a line is the last of the last row is latched
  #          in its columns 0 and 1, and later writes to R4 or R9 do not change that. Without the
  #          latest write to R0, MA would be 12368 (0x3050).
      ra: "4*16"
