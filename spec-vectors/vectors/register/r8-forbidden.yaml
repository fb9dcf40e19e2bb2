format: 1
id: register/r8-forbidden
about: On the 6545-1 R8's bits 0 and 3 give neither interlace nor transparent addressing.
parts: [r6545-1, mos6545-1]
rules: [register.forbidden-mode-bits]
grade: assumed
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 11, r6: 2, r7: 3, r8: 0x8B, r9: 1}
steps:
  - read: {phi2: undriven}
  - expect:
      ra:    "0*8 1*8 .*176"
      de:    "####____*4 _*160"
      vsync: "_*48 #*16 _*128"
      times: 3
