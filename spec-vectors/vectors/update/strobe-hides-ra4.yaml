format: 1
id: update/strobe-hides-ra4
about: With the strobe on RA4's pin, lines 16 to 19 look like lines 0 to 3.
parts: [um6845e, sy6845e, sy6545-1, r6545]
rules: [update.strobe]
grade: datasheet
origin: derived
start: [{settle: 22800, signal: de, value: 1, gap: 164, skip: 639}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0x48, r9: 19}
steps:
  - skip: 120
  - expect: {ra: "15*8"}  # row 0, line 15
  - expect: {ra: "0*8"}   # row 0, line 16
  #               ^ column 0, update.strobe: With R8 bits 3 and 6 set, RA4's pin is the update
  #                 strobe, and is low between updates. On the hd6845s, RA would be 16.
  - expect: {ra: "1*8"}   # row 0, line 17
  - expect: {ra: "2*8"}   # row 0, line 18
  - expect: {ra: "3*8"}   # row 0, line 19
  - expect: {ra: "0*8"}   # row 1, line 0
