format: 1
id: frame/last-line-in-hsync
about: On the MC6845 HSYNC that runs on into the last line keeps the frame from ending.
parts: [mc6845]
rules: [frame.last-line-in-hsync]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 100
  - write: {r2: 14, r3: 0x14}  # row 3, line 0, before column 4
  - skip: 17
  - write: {r2: 10}            # row 3, line 1, before column 5
  - skip: 11
  - expect:                    # row 4, line 0
      ma: "32..39"
  #        ^ column 0, frame.last-line-in-hsync: If HSYNC covers the first clock of the last row's
  #          last line, the frame does not end, and the row counter runs on. Without the write to
  #          R3, MA would be 0.
      de: "________"
