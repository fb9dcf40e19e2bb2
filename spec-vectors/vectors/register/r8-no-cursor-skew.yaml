format: 1
id: register/r8-no-cursor-skew
about: On the gate arrays R8 bit 6 does not delay the cursor.
parts: [ams40489, ams40226]
rules: [register.unused-mode-bits]
grade: assumed
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 20, skip: 63}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r8: 0x40, r9: 1, r11: 1, r15: 2}
steps:
  - expect: {cursor: "__#_____"}  # row 0, line 0
  #                     ^ column 2, register.unused-mode-bits: The bits of R8 for features that the
  #                       part lacks do nothing.
  - expect: {cursor: "__#_____"}  # row 0, line 1
