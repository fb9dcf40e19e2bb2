format: 1
id: status/absent
about: A read with RS low does not drive the bus.
parts: [hd6845s, mc6845, mc6845-1, hd6845r, vl6845]
rules: [status.absent]
grade: datasheet
weaker:
  assumed: [vl6845]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1, r15: 0x55}
steps:
  - select: 15  # row 0, line 0, before column 0
  - read: {status: undriven}
  #   ^ status.absent: A read with RS low does not drive the bus. On the ams40489, this would read
  #     0x55.
