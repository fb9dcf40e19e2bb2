format: 1
id: read/three-bits-others
about: On the gate arrays the light pen, the flags and the cursor repeat every eight addresses too.
parts: [ams40489, ams40226]
rules: [read.three-bits]
grade: assumed
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1, r12: 0x12, r13: 0x30,
            r14: 0x2B, r15: 0xCD}
steps:
  - skip: 2
  - lpen: 1           # row 0, line 0, before column 2
  - skip: 3
  - read: {r0: 0x12}  # row 0, line 0, before column 5
  #   ^ read.three-bits: A read, with RS high or low, decodes three address bits: R16, R17, two
  #     bytes of flags, and R12 to R15. On the hd6845s, this would read 0x00.
  - read: {r9: 0x33}
  - read: {r2: 0xFE}
  - read: {r27: 0xB7, mask: 0xF7}
  - read: {r6: 0x2B}
  - read: {r31: 0xCD}
