format: 1
id: interlace/switched-on
about: Fields alternate even without interlace, so the second frame has the extra line if interlace
  is set during it.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        ams40489, ams40226, vl6845]
rules: [interlace.first-field]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 140
  - write: {r8: 1}                              # frame 1, row 0, line 0, before column 12
  - expect: {de: "            ____"}            # frame 1, row 0, line 0, from column 12
  - expect: {de: "########________", times: 3}  # frame 1, row 0, line 1 to row 1, line 1
  - expect: {de: "________________", times: 4}  # frame 1, rows 2 to 3
  - expect: {de: "________________"}            # frame 1, adjust line 0
  #               ^ column 0, interlace.first-field: The first field after power-on or reset is odd.
  #                 Where no rule says otherwise, fields alternate even without interlace, and R8
  #                 applies from the next clock. Without the write to R8, DE would be high.
  - expect: {de: "########"}                    # frame 2, row 0, line 0
