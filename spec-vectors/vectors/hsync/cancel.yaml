format: 1
id: hsync/cancel
about: On the UM6845R a width of 0 written during HSYNC ends the pulse.
parts: [um6845r]
rules: [hsync.cancel]
grade: measured
origin: derived
start: [{settle: 12100, signal: de, value: 1, gap: 92, skip: 255}]
exact: true
registers: {r0: 31, r1: 4, r2: 6, r3: 0x1E, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {hsync: "______####"}                        # row 0, line 0
  - write: {r3: 0x10}                                    # row 0, line 0, before column 10
  - expect: {hsync: "          ______________________"}  # row 0, line 0, from column 10
  #                            ^ column 10, hsync.cancel: Writing a width of 0 during HSYNC ends it.
  #                              Without the write to R3, HSYNC would be high.
