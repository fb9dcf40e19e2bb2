format: 1
id: frame/write-in-hsync
about: On the MC6845 R4 set to the current row during the HSYNC of its last line ends no frame, and
  nor does writing it again afterwards.
parts: [mc6845]
rules: [frame.armed-by-write]
grade: measured
origin: derived
registers: {r0: 23, r1: 8, r2: 6, r3: 0x18, r4: 7, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 177
  - write: {r4: 3}
  - skip: 8
  - write: {r4: 3}
  - expect:
      de: "_*7 _*48"
