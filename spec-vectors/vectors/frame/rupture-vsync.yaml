format: 1
id: frame/rupture-vsync
about: In a rupture only the frame that reaches R7 has a VSYNC.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226]
rules: [frame.rows, vsync.position, register.mid-frame]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1]
origin: derived
start: [{settle: 6100, signal: de, value: 1, gap: 40, skip: 95}]
exact: true
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 2, r6: 1, r7: 3, r9: 1}
steps:
  # A frame of three rows, and the start of the next.
  - expect: {vsync: "________________", times: 6}  # frame 0
  - expect: {vsync: "____"}                        # frame 1, row 0, line 0
  - write: {r4: 11}                                # frame 1, row 0, line 0, before column 4
  - expect: {vsync: "    ____________"}            # frame 1, row 0, line 0, from column 4
  - expect: {vsync: "________________", times: 5}  # frame 1, row 0, line 1 to row 2, line 1
  - expect: {vsync: "################"}            # frame 1, row 3, line 0
  #                  ^ column 0, frame.rows: A frame has R4 + 1 rows. Without the write to R4, VSYNC
  #                    would be low.
  - expect: {vsync: "################"}            # frame 1, row 3, line 1
