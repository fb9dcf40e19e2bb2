format: 1
id: tricks/split-border-fails
about: Split border by R8 fails on types 1 and 2, which have no skew.
parts: [um6845r, mc6845]
rules: [register.unused-mode-bits]
grade: datasheet
origin: derived
start: [{settle: 111900, signal: de, value: 1, gap: 3608, skip: 19967}]
registers: {r0: 63, r1: 40, r2: 46, r3: 0x8E, r4: 38, r6: 25, r7: 30, r9: 7, r12: 0x30}
steps:
  - skip: 1032
  - write: {r8: 0x30}                                 # row 2, line 0, before column 8
  - expect: {de: "        ########"}                  # row 2, line 0, from column 8
  - write: {r8: 0}                                    # row 2, line 0, before column 16
  - expect: {de: "                ########"}          # row 2, line 0, from column 16
  - write: {r8: 0x30}                                 # row 2, line 0, before column 24
  - expect: {de: "                        ########"}  # row 2, line 0, from column 24
  - write: {r8: 0}                                    # row 2, line 0, before column 32
  - expect: {de: "########________________________"}  # row 2, line 0, from column 32
  #                       ^ column 40, register.unused-mode-bits: The bits of R8 for features that
  #                         the part lacks do nothing.
  - expect: {de: "#*40"}                              # row 2, line 1
