format: 1
id: update/column-wrap
about: In row/column mode the update address wraps within its row.
parts: [um6845e, sy6845e, sy6545-1, r6545]
rules: [update.column-wrap]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r8: 0x8C, r9: 1, r18: 0x05,
            r19: 0xFF}
steps:
  - skip: 4
  - write: {r31: 0}       # row 0, line 0, before column 4
  - skip: 16
  - read: {phi2: 0x0500}  # row 0, line 1, before column 4
  #   ^ update.column-wrap: In row/column mode the update address wraps from column 255 to 0 with no
  #     carry. Without the write to R31, this would read 0x5FF.
