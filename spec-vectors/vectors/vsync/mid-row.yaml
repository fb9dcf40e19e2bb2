format: 1
id: vsync/mid-row
about: R7 set to the current row starts VSYNC in mid-line.
parts: [um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1,
        mos6545-1, vl6845]
rules: [vsync.mid-row]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            vl6845]
origin: derived
start: [{settle: 6700, signal: de, value: 1, gap: 168, skip: 383}]
exact: true
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 64
  - expect: {vsync: "______"}            # row 2, line 0
  - write: {r7: 2}                       # row 2, line 0, before column 6
  - expect: {vsync: "      ##########"}  # row 2, line 0, from column 6
  #                        ^ column 6, vsync.mid-row: R7 set to the current row starts VSYNC on the
  #                          next clock, even in mid-line. Without the write to R7, VSYNC would be
  #                          low.
  - expect: {vsync: "################"}  # row 2, line 1
