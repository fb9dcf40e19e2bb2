format: 1
id: register/missing
about: Writes to R16 to R31 do not reach the registers 16 below them.
parts: [hd6845s, um6845r, sy6845r, mc6845, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545,
        r6545-1, mos6545-1, ams40489, ams40226, vl6845]
rules: [register.read-only]
grade: datasheet
weaker:
  assumed: [ams40489, ams40226, vl6845]
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1, r11: 1, r15: 2}
steps:
  - write: {r16: 3, r17: 1, r18: 1, r19: 0x33, r20: 1, r21: 3, r22: 1, r23: 0}  # row 0, line 0, before column 0
  - write: {r24: 0x33, r25: 0, r26: 0x20, r27: 0, r28: 1, r29: 1, r30: 1, r31: 1}
  - expect:  # row 0, line 0
      ma:     "0..3 .*4"
      de:     "####____"
      cursor: "__#_____"
  #              ^ column 2, register.read-only: A write to R16, to R17 or to a register that the
  #                part lacks changes nothing.
  - expect:  # row 0, line 1
      de:     "####____"
      cursor: "__#_____"
  - expect:  # row 1
      de:     "####____"
      cursor: "________"
      times: 2
  - expect:  # rows 2 to 3
      de:     "________"
      cursor: "________"
      times: 4
  - expect:  # frame 1, row 0, line 0
      ma:     "0..3 .*4"
      de:     "####____"
      cursor: "__#_____"
  - expect:  # frame 1, row 0, line 1
      de:     "####____"
      cursor: "__#_____"
  - expect:  # frame 1, row 1
      de:     "####____"
      cursor: "________"
      times: 2
  - expect:  # frame 1, rows 2 to 3
      de:     "________"
      cursor: "________"
      times: 4
