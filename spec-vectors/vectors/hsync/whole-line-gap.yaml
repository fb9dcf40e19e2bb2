format: 1
id: hsync/whole-line-gap
about: On the HD6845S pulses exactly a line long come on every other line.
parts: [hd6845s]
rules: [hsync.longer-than-line, hsync.gap]
grade: assumed
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 2, r3: 0x18, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {hsync: "__######"}  # row 0, line 0
  - expect: {hsync: "##______"}  # row 0, line 1
  #                    ^ column 2, hsync.longer-than-line: Pulses as long as a line or longer keep
  #                      the phase that the first line gave them.
  - expect: {hsync: "__######"}  # row 1, line 0
  - expect: {hsync: "##______"}  # row 1, line 1
  - expect: {hsync: "__######"}  # row 2, line 0
  - expect: {hsync: "##______"}  # row 2, line 1
