format: 1
id: frame/last-line-in-hsync
about: A frame ends as usual although HSYNC runs on into its last line.
parts: [mc6845]
rules: [frame.last-line-in-hsync]
grade: assumed
origin: derived
start: [{settle: 3200, signal: ma, value: 0, gap: 31, skip: 63}]
registers: {r0: 7, r1: 4, r2: 6, r3: 0x14, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {ma: "0..7", times: 2}    # row 0
  - expect: {ma: "4..11", times: 2}   # row 1
  - expect: {ma: "8..15", times: 2}   # row 2
  - expect: {ma: "12..19"}            # row 3, line 0
  - expect: {ma: "12..19"}            # row 3, line 1
  #               ^ column 0, frame.last-line-in-hsync: A frame ends as usual even if HSYNC covers
  #                 the first clock of its last row's last line.
  - expect: {ma: "0..7", times: 2}    # frame 1, row 0
  - expect: {ma: "4..11", times: 2}   # frame 1, row 1
  - expect: {ma: "8..15", times: 2}   # frame 1, row 2
  - expect: {ma: "12..19", times: 2}  # frame 1, row 3
