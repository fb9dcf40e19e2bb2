format: 1
id: hsync/zero-width
about: An HSYNC width of 0 gives no pulse.
parts: [hd6845s, um6845r, sy6845r]
rules: [hsync.zero-width]
grade: measured
weaker: {assumed: [sy6845r]}
origin: derived
registers: {r0: 23, r1: 4, r2: 5, r3: 0x10, r4: 19, r6: 2, r7: 3}
steps:
  - expect:
      hsync: "_*24"
      times: 2
