format: 1
id: status/r6-written
about: The blanking bit rises as soon as R6 is set to the current row.
parts: [sy6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1]
rules: [status.r6-written]
grade: assumed
origin: derived
start: [{settle: 6200, signal: ma, value: 0, gap: 63, skip: 127, parts: [sy6845r, um6845e, sy6845e]},
        {settle: 6200, signal: de, value: 1, gap: 24, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 3, r7: 3, r9: 1}
steps:
  - skip: 70
  - read: {status: 0, mask: 0x20}  # row 2, line 0, before column 6
  - write: {r6: 2}
  - read: {status: 0x20, mask: 0x20}
  #   ^ status.r6-written: Status bit 5 rises as soon as R6 is set to the current row. Without the
  #     write to R6, this would read 0x00.
