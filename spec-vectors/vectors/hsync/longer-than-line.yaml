format: 1
id: hsync/longer-than-line
about: A pulse longer than a line swallows the next match, so HSYNC comes on every other line.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [hsync.longer-than-line]
grade: assumed
origin: derived
start: [{settle: 3200, signal: ma, value: 0, gap: 31, skip: 63, parts: [sy6845r, um6845e, sy6845e, vl6845]},
        {settle: 3200, signal: de, value: 1, gap: 20, skip: 63, parts: [hd6845s, um6845r, mc6845-1, hd6845r, sy6545-1, r6545, r6545-1, mos6545-1, ams40489, ams40226]}]
registers: {r0: 7, r1: 4, r2: 2, r3: 0x1A, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {hsync: "__######"}  # row 0, line 0
  - expect: {hsync: "####____"}  # row 0, line 1
  #                      ^ column 4, hsync.longer-than-line: Pulses as long as a line or longer keep
  #                        the phase that the first line gave them.
  - expect: {hsync: "__######"}  # row 1, line 0
  - expect: {hsync: "####____"}  # row 1, line 1
  - expect: {hsync: "__######"}  # row 2, line 0
  - expect: {hsync: "####____"}  # row 2, line 1
