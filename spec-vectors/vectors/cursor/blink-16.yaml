format: 1
id: cursor/blink-16
about: Cursor mode 10 is lit for 8 fields and dark for 8.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [cursor.blink]
grade: datasheet
weaker:
  consensus: [vl6845]
  assumed: [ams40489, ams40226]
origin: derived
start: [{settle: 9800, signal: cursor, value: 1, gap: 1279, skip: 8189}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 2, r9: 7, r10: 0x40, r15: 2}
steps:
  - expect: {cursor: "__#_____"}                        # row 0, line 0
  #                     ^ column 2, cursor.blink: Cursor modes 10 and 11 blink with periods of 16
  #                       and 32 fields, lit for half of each.
  - expect: {cursor: "________", times: 31}             # row 0, line 1 to row 3, line 7
  - expect: {cursor: "__#_____ ________*31", times: 7}  # frames 1 to 7
  - expect: {cursor: "________", times: 256}            # frames 8 to 15
  - expect: {cursor: "__#_____ ________*31", times: 8}  # frames 16 to 23
  - expect: {cursor: "________", times: 256}            # frames 24 to 31
  - expect: {cursor: "__#_____"}                        # frame 32, row 0, line 0
