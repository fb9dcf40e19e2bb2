format: 1
id: tricks/rvi-fails-on-type-2
about: RVI chooses RA on type 2, but not the address, since no hidden line reaches R1.
parts: [mc6845]
rules: [start.missed, line.tiny]
grade: measured
origin: derived
start: [{settle: 111900, signal: de, value: 1, gap: 3608, skip: 19967}]
exact: true
registers: {r0: 63, r1: 40, r2: 46, r3: 0x8E, r4: 38, r6: 25, r7: 30, r9: 7, r12: 0x30}
steps:
  - skip: 6
  - write: {r0: 59, r4: 0}  # row 0, line 0, before column 6
  - skip: 54
  # four lines of one clock, in the border
  - write: {r0: 0}          # row 0, line 1, before column 0
  - expect: {ra: "1"}       # row 0, line 1
  - expect: {ra: "2"}       # row 0, line 2
  - expect: {ra: "3"}       # row 0, line 3
  - expect: {ra: "4"}       # row 0, line 4
  - write: {r0: 59}         # row 0, line 5, before column 0
  - expect: {ra: "5*16"}    # row 0, line 5
  - write: {r13: 0x40}      # row 0, line 5, before column 16
  - skip: 44
  - write: {r0: 0}          # row 0, line 6, before column 0
  - expect: {ra: "6"}       # row 0, line 6
  - expect: {ra: "7"}       # row 0, line 7
  - expect: {ra: "0"}       # frame 1, row 0, line 0
  - expect: {ra: "1"}       # frame 1, row 0, line 1
  - write: {r0: 63}         # frame 1, row 0, line 2, before column 0
  - expect:                 # frame 1, row 0, line 2
      ma: "0x3000..0x300F"
  #        ^ column 1, start.missed: If R1 is not met on a frame's last line, the next frame starts
  #          at the last row's address. Without the latest write to R0, MA would be 12288 (0x3000).
      ra: "2*16"
