format: 1
id: hsync/gap
about: R2 moved to the first column after the pulse starts no second one.
parts: [hd6845s]
rules: [hsync.gap]
grade: measured
origin: derived
start: [{settle: 12100, signal: de, value: 1, gap: 92, skip: 255}]
registers: {r0: 31, r1: 4, r2: 6, r3: 0x1A, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 9
  - write: {r2: 16}                                      # row 0, line 0, before column 9
  - expect: {hsync: "         #######________________"}  # row 0, line 0, from column 9
  #                                  ^ column 16, hsync.gap: R2 matched on the clock that ends a
  #                                    pulse starts no new one. On the um6845r, HSYNC would be high.
