format: 1
id: update/strobe-hides-ra4
about: With the strobe on RA4's pin, lines 16 to 19 look like lines 0 to 3.
parts: [um6845e, sy6845e, sy6545-1, r6545]
rules: [update.strobe]
grade: datasheet
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0x48, r9: 19}
steps:
  - skip: 120
  - expect:
      ra: "15*8 0*8 1*8 2*8 3*8 0*8"
