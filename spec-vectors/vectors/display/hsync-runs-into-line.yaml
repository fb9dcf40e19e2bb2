format: 1
id: display/hsync-runs-into-line
about: On the MC6845 an HSYNC that is made to run on into one line blanks that line.
parts: [mc6845]
rules: [display.line-starts-in-hsync]
grade: measured
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 4
  - write: {r2: 14, r3: 0x14}         # row 0, line 0, before column 4
  - skip: 12
  - expect: {de: "______"}            # row 0, line 1
  #               ^ column 0, display.line-starts-in-hsync: A line is blank if HSYNC is high on its
  #                 first clock. Without the write to R3, DE would be high.
  - write: {r2: 10}                   # row 0, line 1, before column 6
  - expect: {de: "      __________"}  # row 0, line 1, from column 6
  - expect: {de: "########"}          # row 1, line 0
