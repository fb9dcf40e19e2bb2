format: 1
id: hsync/whole-line
about: Pulses exactly a line long join up.
parts: [um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
        mos6545-1, ams40489, ams40226, vl6845]
rules: [hsync.longer-than-line, hsync.back-to-back]
grade: assumed
origin: derived
start: []
registers: {r0: 7, r1: 4, r2: 2, r3: 0x18, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {hsync: "__######"}            # row 0, line 0
  - expect: {hsync: "########"}            # row 0, line 1
  #                   ^ column 1, hsync.longer-than-line: Pulses as long as a line or longer keep
  #                     the phase that the first line gave them.
  - expect: {hsync: "########", times: 2}  # row 1
