format: 1
id: row/ra4-without-strobe
about: In transparent mode with R8 bit 6 clear, RA4 is still an address line.
parts: [um6845e, sy6845e, sy6545-1, r6545]
rules: [row.height]
grade: datasheet
origin: derived
start: [{settle: 22800, signal: de, value: 1, gap: 164, skip: 639}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0x08, r9: 19}
steps:
  - skip: 120
  - expect: {ra: "15*8"}  # row 0, line 15
  - expect: {ra: "16*8"}  # row 0, line 16
  - expect: {ra: "17*8"}  # row 0, line 17
  - expect: {ra: "18*8"}  # row 0, line 18
  - expect: {ra: "19*8"}  # row 0, line 19
  - expect: {ra: "0*8"}   # row 1, line 0
  #               ^ column 0, row.height: A row has R9 + 1 lines, which RA counts from 0. Starting
  #                 from R9 = 20, RA would be 20.
