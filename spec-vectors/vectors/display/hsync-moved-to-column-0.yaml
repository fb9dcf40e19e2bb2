format: 1
id: display/hsync-moved-to-column-0
about: On the MC6845 the one line that starts together with HSYNC is blank.
parts: [mc6845]
rules: [display.line-starts-in-hsync]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 20
  - write: {r2: 0}
  - expect:
      de: "#*4 _*8 _*4"
  - write: {r2: 10}
  - expect:
      de: "_*12 #*8 _*8"
