format: 1
id: hsync/zero-width
about: An HSYNC width of 0 gives no pulse.
parts: [hd6845s, um6845r, sy6845r]
rules: [hsync.zero-width]
grade: measured
weaker:
  assumed: [sy6845r]
origin: derived
start: [{settle: 12100, signal: de, value: 1, gap: 92, skip: 255}]
registers: {r0: 31, r1: 4, r2: 6, r3: 0x10, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {hsync: "________________________________"}  # row 0, line 0
  #                        ^ column 6, hsync.zero-width: An HSYNC width of 0 gives no pulse. On the
  #                          mc6845, HSYNC would be high.
  - expect: {hsync: "________________________________"}  # row 0, line 1
