format: 1
id: tricks/split-border-on-type-1
about: "Split border on type 1, as in SHAKER's R6 stories: R6 = 0 turns DE off for as long as it
  stays."
parts: [um6845r]
rules: [display.r6-zero-blanks]
grade: measured
origin: derived
start: [{settle: 111900, signal: de, value: 1, gap: 3608, skip: 19967}]
exact: true
registers: {r0: 63, r1: 40, r2: 46, r3: 0x8E, r4: 38, r6: 25, r7: 30, r9: 7, r12: 0x30}
steps:
  - skip: 1032
  - write: {r6: 0}                                    # row 2, line 0, before column 8
  - expect: {de: "        ________"}                  # row 2, line 0, from column 8
  - write: {r6: 25}                                   # row 2, line 0, before column 16
  - expect: {de: "                ########"}          # row 2, line 0, from column 16
  - write: {r6: 0}                                    # row 2, line 0, before column 24
  - expect: {de: "                        ________"}  # row 2, line 0, from column 24
  - write: {r6: 25}                                   # row 2, line 0, before column 32
  - expect: {de: "########________________________"}  # row 2, line 0, from column 32
  #               ^ column 32, display.r6-zero-blanks: Outside row 0, R6 = 0 holds DE low only while
  #                 it stays in the register. Without the latest write to R6, DE would be low.
  - expect: {de: "#*40"}                              # row 2, line 1
