format: 1
id: display/hsync-after-whole-line
about: On the MC6845 a line that starts with HSYNC is blank, although the display ran to the end of
  the line before.
parts: [mc6845]
rules: [display.hsync-after-whole-line]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 1, skip: 127}]
registers: {r0: 15, r1: 16, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 4
  - write: {r2: 0}                    # row 0, line 0, before column 4
  - expect: {de: "    ############"}  # row 0, line 0, from column 4
  - expect: {de: "________________"}  # row 0, line 1
  #               ^ column 0, display.hsync-after-whole-line: A line that starts in HSYNC is blank
  #                 even if the line before never met R1. Without the write to R2, DE would be high.
