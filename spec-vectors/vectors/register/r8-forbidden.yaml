format: 1
id: register/r8-forbidden
about: On the 6545-1 R8's bits 0 and 3 give neither interlace nor transparent addressing.
parts: [r6545-1, mos6545-1]
rules: [register.forbidden-mode-bits]
grade: assumed
origin: derived
start: [{settle: 3500, signal: de, value: 1, gap: 84, skip: 191}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 3, r8: 0x8B, r9: 1}
steps:
  - read: {phi2: undriven}  # row 0, line 0, before column 0
  - expect:                 # row 0, line 0
      ra:    "0*8"
  #           ^ column 0, register.forbidden-mode-bits: R8's bits 0 and 3, which the maker says must
  #             be 0, do nothing. On the hd6845s, RA would be 1.
      de:    "####____"
      vsync: "________"
  - expect:                 # row 0, line 1
      ra:    "1*8"
      de:    "####____"
      vsync: "________"
  - expect:                 # row 1, line 0 to frame 2, row 0, line 1
      ra:    ".*16       .*16       .*16       .*128       0*8      1*8"
      de:    "####____*2 ________*2 ________*2 ________*16 ####____ ####____"
      vsync: "________*2 ________*2 ########*2 ________*16 ________ ________"
      times: 2
  - expect:                 # frame 2, row 1
      de:    "####____"
      vsync: "________"
      times: 2
  - expect:                 # frame 2, row 2
      de:    "________"
      vsync: "________"
      times: 2
  - expect:                 # frame 2, row 3
      de:    "________"
      vsync: "########"
      times: 2
  - expect:                 # frame 2, rows 4 to 11
      de:    "________"
      vsync: "________"
      times: 16
