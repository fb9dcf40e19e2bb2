format: 1
id: start/in-adjust
about: On the MC6845 a start address written in the last adjust line, before column R1, is in time.
parts: [mc6845]
rules: [start.in-adjust]
grade: assumed
origin: derived
start: [{settle: 10600, signal: de, value: 1, gap: 88, skip: 287}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r5: 2, r6: 2, r7: 3, r9: 3}
steps:
  - skip: 276
  - write: {r13: 0x40}          # adjust line 1, before column 4
  - skip: 12
  - expect: {ma: "0x40..0x47"}  # frame 1, row 0, line 0
  #               ^ column 0, start.in-adjust: In a frame with adjust lines, the last of them
  #                 captures the start address. Without the write to R13, MA would be 0.
