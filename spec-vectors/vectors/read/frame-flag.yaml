format: 1
id: read/frame-flag
about: In R11's place, bit 3 changes every 16 frames, and is 0 while the slow blink is lit.
parts: [ams40489, ams40226]
rules: [read.frame-flag-phase, read.other-row-flags]
grade: assumed
origin: derived
start: [{settle: 3200, signal: cursor, value: 1, gap: 575, skip: 2045}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1, r10: 0x60, r15: 2}
steps:
  - expect: {cursor: "__#_"}       # row 0, line 0
  # Frames 15, 16, 31 and 32.
  - skip: 960
  - read: {r11: 0, mask: 0x08}     # frame 15, row 0, line 0, before column 4
  - skip: 64
  - read: {r11: 0x08, mask: 0x08}  # frame 16, row 0, line 0, before column 4
  #   ^ read.frame-flag-phase: In R11's place, bit 3 is 0 for the first 16 frames after power-on or
  #     reset. On the hd6845s, this would read 0x00.
  - skip: 960
  - read: {r11: 0x08, mask: 0x08}  # frame 31, row 0, line 0, before column 4
  - skip: 64
  - read: {r11: 0, mask: 0x08}     # frame 32, row 0, line 0, before column 4
