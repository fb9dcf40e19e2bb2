format: 1
id: tricks/rupture-for-dummies
about: "Rupture for dummies, as in DSC4: after one late write to R5, each line of row 3 takes a new
  address, with no change to R4 or R9."
parts: [um6845r]
rules: [adjust.set-at-line-end, address.upset-parity]
grade: measured
origin: derived
start: [{settle: 111900, signal: de, value: 1, gap: 3608, skip: 19967}]
exact: true
registers: {r0: 63, r1: 40, r2: 46, r3: 0x8E, r4: 38, r6: 25, r7: 30, r9: 7, r12: 0x30}
steps:
  - skip: 138
  - write: {r8: 3}      # row 0, line 2, before column 10
  - skip: 4
  # the field is even from here
  - write: {r8: 0}      # row 0, line 2, before column 14
  - skip: 1457
  - write: {r5: 1}      # row 3, line 0, before column 63
  - skip: 4
  - write: {r5: 0}      # row 3, line 1, before column 3
  - write: {r13: 0x28}
  - skip: 61
  - expect:             # row 3, line 2
      ma: "0x3028..0x3037"
      ra: "2*16"
  - write: {r13: 0x50}  # row 3, line 2, before column 16
  - skip: 48
  - expect:             # row 3, line 3
      ma: "0x3050..0x305F"
      ra: "3*16"
  - write: {r13: 0x78}  # row 3, line 3, before column 16
  - skip: 48
  - expect:             # row 3, line 4
      ma: "0x3078..0x3087"
      ra: "4*16"
  - write: {r13: 0xA0}  # row 3, line 4, before column 16
  - skip: 48
  - expect:             # row 3, line 5
      ma: "0x30A0..0x30AF"
      ra: "5*16"
  - write: {r13: 0xC8}  # row 3, line 5, before column 16
  - skip: 48
  - expect:             # row 3, line 6
      ma: "0x30C8..0x30D7"
      ra: "6*16"
  - write: {r13: 0xF0}  # row 3, line 6, before column 16
  - skip: 48
  - expect:             # row 3, line 7
      ma: "0x30F0..0x30FF .*48"
  #        ^ column 0, adjust.set-at-line-end: R5 raised from 0 just before a line's last clock
  #          upsets the address: each line starts from R12 and R13, until a row's address is
  #          captured. Without the latest write to R13, MA would be 12488 (0x30C8).
      ra: "7*16 .*48"
  - expect:             # row 4, line 0
      ma: "0x30F0..0x30FF"
      ra: "0*16"
