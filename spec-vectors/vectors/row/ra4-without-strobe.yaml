format: 1
id: row/ra4-without-strobe
about: In transparent mode with R8 bit 6 clear, RA4 is still an address line.
parts: [um6845e, sy6845e, sy6545-1, r6545]
rules: [row.height]
grade: datasheet
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0x08, r9: 19}
steps:
  - skip: 120
  - expect:
      ra: "15*8 16*8 17*8 18*8 19*8 0*8"
