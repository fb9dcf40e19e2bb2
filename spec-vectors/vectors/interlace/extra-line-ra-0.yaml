format: 1
id: interlace/extra-line-ra-0
about: On the gate arrays RA is 0 in the extra line, even after adjust lines.
parts: [ams40489, ams40226]
rules: [interlace.blank-lines]
grade: assumed
origin: derived
start: [{settle: 5500, signal: de, value: 1, gap: 88, skip: 295}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 2, r6: 2, r7: 3, r8: 1, r9: 3}
steps:
  - skip: 272
  - expect: {ra: "0*8"}  # frame 1, adjust line 0
  - expect: {ra: "1*8"}  # frame 1, adjust line 1
  - expect:              # frame 1, adjust line 0
      ra: "0*8"
  #        ^ column 0, interlace.blank-lines: RA and the row count by the adjust's rules in the
  #          extra line, and RA keeps to its field's lines in the adjust of interlaced video, except
  #          on the gate arrays.
      de: "________"
  - expect:              # frame 2, row 0, line 0
      ra: "0*4"
      de: "####"
