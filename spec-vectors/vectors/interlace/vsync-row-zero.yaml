format: 1
id: interlace/vsync-row-zero
about: On the gate arrays R7 = 0 makes the odd field's VSYNC the late one.
parts: [ams40489, ams40226]
rules: [interlace.vsync-row-zero]
grade: measured
origin: derived
start: [{settle: 3500, signal: de, value: 1, gap: 168, skip: 391}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r8: 1, r9: 1}
steps:
  - expect: {vsync: "___.####"}            # row 0, line 0
  #                  ^ column 0, interlace.vsync-row-zero: With R7 = 0, the late VSYNC belongs to
  #                    the odd field. On the hd6845s, VSYNC would be high.
  - expect: {vsync: "########"}            # row 0, line 1
  - expect: {vsync: "###.____"}            # row 1, line 0
  - skip: 168
  - expect: {vsync: "########", times: 2}  # frame 1, row 0
  - expect: {vsync: "________"}            # frame 1, row 1, line 0
