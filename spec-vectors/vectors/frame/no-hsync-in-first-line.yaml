format: 1
id: frame/no-hsync-in-first-line
about: On the MC6845 a frame of two lines ends, though only the last has HSYNC.
parts: [mc6845]
rules: [frame.no-hsync]
grade: measured
origin: derived
start: [{settle: 4000, signal: ma, value: 0, gap: 1, skip: 31}]
registers: {r0: 15, r1: 8, r2: 4, r3: 0x12, r4: 1, r6: 2, r7: 3}
steps:
  - skip: 28
  - write: {r2: 40}        # row 1, line 0, before column 12
  - skip: 4
  - expect: {ma: "0..11"}  # frame 1, row 0, line 0
  - write: {r2: 4}         # frame 1, row 0, line 0, before column 12
  - skip: 4
  - expect: {ma: "8..19"}  # frame 1, row 1, line 0
  #               ^ column 0, frame.no-hsync: A line with no HSYNC does not keep the next from being
  #                 the last, whatever an earlier HSYNC found.
  - write: {r2: 40}        # frame 1, row 1, line 0, before column 12
  - skip: 4
  - expect: {ma: "0..7"}   # frame 2, row 0, line 0
