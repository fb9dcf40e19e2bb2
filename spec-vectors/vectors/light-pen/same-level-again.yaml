format: 1
id: light-pen/same-level-again
about: Driving the light pen input to the level that it already has is not an edge.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [light-pen.latch]
grade: datasheet
weaker:
  assumed: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 60200, signal: de, value: 1, gap: 312, skip: 1279}]
registers: {r0: 255, r1: 200, r2: 210, r3: 0x12, r4: 4, r6: 3, r7: 3, r12: 0x2A, r13: 0x10}
steps:
  # Row 1 passes address 2B00 in column 40.
  - skip: 8
  - lpen: 1            # row 0, line 0, before column 8
  - skip: 356
  - lpen: 1            # row 1, line 0, before column 108
  - skip: 8
  - read: {r16: 0x2A}  # row 1, line 0, before column 116
  #   ^ light-pen.latch: A rising edge on the light pen input stores MA in R16 and R17, and nothing
  #     else does.
  - lpen: 0
  - skip: 8
  - lpen: 0            # row 1, line 0, before column 124
  - skip: 8
  - read: {r16: 0x2A}  # row 1, line 0, before column 132
