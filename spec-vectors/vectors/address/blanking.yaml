format: 1
id: address/blanking
about: MA counts on through both blankings, and rows below the display still step by R1.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [address.blanking]
grade: datasheet
weaker:
  measured: [hd6845s, mc6845, ams40489, ams40226]
  consensus: [vl6845]
  assumed: [mc6845-1, hd6845r, sy6545-1, r6545, r6545-1, mos6545-1]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {ma: "0..7"}              # row 0, line 0
  #               ^ column 4, address.blanking: MA goes on counting, and rows go on stepping, while
  #                 the display is off.
  - expect: {ma: "0..7"}              # row 0, line 1
  - expect: {ma: "4..11", times: 2}   # row 1
  - expect: {ma: "8..15", times: 2}   # row 2
  - expect: {ma: "12..19", times: 2}  # row 3
  - expect: {ma: "0..7", times: 2}    # frame 1, row 0
  - expect: {ma: "4..11", times: 2}   # frame 1, row 1
  - expect: {ma: "8..15", times: 2}   # frame 1, row 2
  - expect: {ma: "12..19", times: 2}  # frame 1, row 3
