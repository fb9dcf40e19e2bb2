format: 1
id: skew/change-cursor
about: A cursor skew of 2 set just after the cursor shows it again.
parts: [hd6845s, mc6845-1]
rules: [skew.change]
grade: assumed
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1, r11: 1, r15: 2}
steps:
  - expect:
      cursor: "__#"
  - write: {r8: 0x80}
  - expect:
      cursor: "_#___________ ____#___________"
