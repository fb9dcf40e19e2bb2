format: 1
id: update/shared-mode-no-request
about: An access to R31 in shared mode is not remembered for transparent mode.
parts: [um6845e, sy6845e, sy6545-1, r6545]
rules: [update.shared-mode]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1, r18: 0x12, r19: 0x34}
steps:
  - skip: 4
  - write: {r31: 0}        # row 0, line 0, before column 4
  - expect: {ma: "4..15"}  # row 0, line 0, from column 4
  #               ^ column 4, update.shared-mode: With R8 bit 3 clear, R31 and R8's bits 6 and 7 do
  #                 nothing.
  - write: {r8: 0x08}      # row 0, line 1, before column 0
  - expect: {ma: "0..15"}  # row 0, line 1
