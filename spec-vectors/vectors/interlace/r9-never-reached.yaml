format: 1
id: interlace/r9-never-reached
about: On the gate arrays the even lines never reach an R9 of 31, and wrap.
parts: [ams40489, ams40226]
rules: [interlace.r9-wraps]
grade: assumed
origin: derived
start: []
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 3, r9: 31}
steps:
  - skip: 120
  - expect: {ra: "31*8"}  # row 0, line 31
  - skip: 120
  - expect:               # row 1, line 30
      ma: "4..11"
      ra: "30*8"
  #        ^ column 0, interlace.r9-wraps: In interlaced video an R9 of 31, which the makers forbid,
  #          is followed by a line 0. On the um6845r, RA would be 31.
  - expect:               # row 1, line 0
      ma: "4..11"
      ra: "0*8"
