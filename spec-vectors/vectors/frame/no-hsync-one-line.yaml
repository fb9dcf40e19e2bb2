format: 1
id: frame/no-hsync-one-line
about: On the MC6845 R4 = R9 = 0 gives frames of one line for as long as there is no HSYNC.
parts: [mc6845]
rules: [frame.no-hsync]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 116
  - write: {r2: 40, r4: 0, r9: 0}  # row 3, line 1, before column 4
  - skip: 12
  - expect:                        # frame 1, row 0, line 0
      ma: "0..7 .*8"
      ra: "0*16"
  - expect:                        # frame 2, row 0, line 0
      ma: "0..7 .*8"
      ra: "0*16"
  #        ^ column 0, frame.no-hsync: A line with no HSYNC does not keep the next from being the
  #          last, whatever an earlier HSYNC found. Without the write to R9, RA would be 1.
  - expect:                        # frames 3 to 4
      ma: "0..7 .*8"
      ra: "0*16"
      times: 2
