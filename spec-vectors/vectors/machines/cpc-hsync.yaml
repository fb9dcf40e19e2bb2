format: 1
id: machines/cpc-hsync
about: The Amstrad CPC's table gives an HSYNC of 14 clocks from column 46, on every line.
parts: [hd6845s, um6845r, mc6845, ams40489, ams40226]
rules: [hsync.position, hsync.width]
grade: datasheet
weaker:
  assumed: [ams40489, ams40226]
origin: derived
start: [{settle: 111900, signal: de, value: 1, gap: 3608, skip: 19967}]
registers: {r0: 0x3F, r1: 0x28, r2: 0x2E, r3: 0x8E, r4: 0x26, r6: 0x19, r7: 0x1E, r9: 7, r12: 0x30}
steps:
  - expect: {hsync: "_*46 #*14 _*4"}              # row 0, line 0
  #                       ^ column 46, hsync.position: HSYNC rises on the clock whose column,
  #                         counted from 0, equals R2. Starting from R2 = 47, HSYNC would be low.
  - expect: {hsync: "_*46 #*14 _*4", times: 311}  # row 0, line 1 to row 38, line 7
