format: 1
id: skew/off-for-a-line
about: A display skew of 3 set in one blanking and cleared in the next hides one line.
parts: [hd6845s, mc6845-1, ams40489, ams40226]
rules: [skew.off, register.mid-frame]
grade: measured
weaker:
  assumed: [mc6845-1]
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect:
      de: "########____"
  - write: {r8: 0x30}
  - expect:
      de: "____ ____________"
  - write: {r8: 0}
  - expect:
      de: "____ ########____"
