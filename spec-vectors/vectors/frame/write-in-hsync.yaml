format: 1
id: frame/write-in-hsync
about: On the MC6845 R4 set to the current row during the HSYNC of its last line ends no frame, and
  nor does writing it again afterwards.
parts: [mc6845]
rules: [frame.armed-by-write]
grade: measured
origin: derived
start: [{settle: 9500, signal: de, value: 1, gap: 160, skip: 383}]
registers: {r0: 23, r1: 8, r2: 6, r3: 0x18, r4: 7, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 177
  - write: {r4: 3}                            # row 3, line 1, before column 9
  - skip: 8
  - write: {r4: 3}                            # row 3, line 1, before column 17
  - expect: {de: "                 _______"}  # row 3, line 1, from column 17
  - expect: {de: "________________________"}  # row 4, line 0
  #               ^ column 0, frame.armed-by-write: A write that meets R4 and R9 in mid-line makes
  #                 that line the last, but not during HSYNC, nor before HSYNC in a frame's first
  #                 line. On the um6845r, DE would be high.
  - expect: {de: "________________________"}  # row 4, line 1
