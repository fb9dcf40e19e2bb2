format: 1
id: address/recapture
about: R1 met in columns 4 and 20 of a row's last line starts the next row at the later address.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [address.recapture]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            vl6845]
origin: derived
start: [{settle: 12100, signal: de, value: 1, gap: 92, skip: 255}]
registers: {r0: 31, r1: 4, r2: 24, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 42
  - write: {r1: 20}         # row 0, line 1, before column 10
  - skip: 22
  - expect: {ma: "20..39"}  # row 1, line 0
  #               ^ column 0, address.recapture: R1 met twice on a row's last line captures the
  #                 address twice, and the later one counts. Without the write to R1, MA would be 4.
