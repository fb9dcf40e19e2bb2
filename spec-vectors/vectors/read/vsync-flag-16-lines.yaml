format: 1
id: read/vsync-flag-16-lines
about: In R10's place, bit 5 is 0 on the sixteenth line of a VSYNC of width 0.
parts: [ams40489, ams40226]
rules: [read.other-column-flags]
grade: assumed
origin: derived
registers: {r0: 15, r1: 8, r2: 12, r3: 0x02, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 328
  - read: {r10: 0x20, mask: 0x20}
  - skip: 16
  - read: {r10: 0, mask: 0x20}
  - skip: 16
  - read: {r10: 0x20, mask: 0x20}
