format: 1
id: tricks/split-border
about: "Split border, as in Demoizart: R8 turns DE off and on again within a line."
parts: [hd6845s, mc6845-1, ams40489, ams40226, vl6845]
rules: [skew.off]
grade: measured
weaker:
  assumed: [mc6845-1, vl6845]
origin: derived
start: [{settle: 111900, signal: de, value: 1, gap: 3608, skip: 19967}]
exact: true
registers: {r0: 63, r1: 40, r2: 46, r3: 0x8E, r4: 38, r6: 25, r7: 30, r9: 7, r12: 0x30}
steps:
  - skip: 1032
  - write: {r8: 0x30}                                 # row 2, line 0, before column 8
  - expect: {de: "        ________"}                  # row 2, line 0, from column 8
  #                       ^ column 8, skew.off: A two-bit skew of 3 holds its pin low. On the
  #                         um6845r, DE would be high.
  - write: {r8: 0}                                    # row 2, line 0, before column 16
  - expect: {de: "                ########"}          # row 2, line 0, from column 16
  - write: {r8: 0x30}                                 # row 2, line 0, before column 24
  - expect: {de: "                        ________"}  # row 2, line 0, from column 24
  - write: {r8: 0}                                    # row 2, line 0, before column 32
  - expect: {de: "########________________________"}  # row 2, line 0, from column 32
  - expect: {de: "#*40"}                              # row 2, line 1
