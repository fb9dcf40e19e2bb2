format: 1
id: read/frame-flag
about: In R11's place, bit 3 changes every 16 frames.
parts: [ams40489, ams40226]
rules: [read.other-row-flags]
grade: assumed
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  # Frames 15, 16, 31 and 32.
  - skip: 964
  - read: {r11: 0, mask: 0x08}
  - skip: 64
  - read: {r11: 0x08, mask: 0x08}
  - skip: 960
  - read: {r11: 0x08, mask: 0x08}
  - skip: 64
  - read: {r11: 0, mask: 0x08}
