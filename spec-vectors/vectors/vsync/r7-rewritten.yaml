format: 1
id: vsync/r7-rewritten
about: R7 written again with its own value during the pulse changes nothing.
parts: [um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
        mos6545-1, ams40489, ams40226, vl6845]
rules: [vsync.position]
grade: datasheet
weaker:
  measured: [ams40489, ams40226]
  consensus: [vl6845]
origin: derived
start: [{settle: 6700, signal: de, value: 1, gap: 168, skip: 383}]
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 104
  - write: {r7: 3}                                 # row 3, line 0, before column 8
  - expect: {vsync: "        ########"}            # row 3, line 0, from column 8
  #                          ^ column 8, vsync.position: VSYNC rises on the first clock of the row
  #                            whose number, counted from 0, equals R7.
  - expect: {vsync: "################"}            # row 3, line 1
  - skip: 224
  - expect: {vsync: "________________", times: 2}  # row 11
