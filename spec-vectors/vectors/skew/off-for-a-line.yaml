format: 1
id: skew/off-for-a-line
about: A display skew of 3 set in one blanking and cleared in the next hides one line.
parts: [hd6845s, mc6845-1, ams40489, ams40226, vl6845]
rules: [skew.off, register.mid-frame]
grade: measured
weaker:
  assumed: [mc6845-1, vl6845]
origin: derived
start: [{settle: 6200, signal: de, value: 1, gap: 40, skip: 127}]
exact: true
registers: {r0: 15, r1: 8, r2: 10, r3: 0x12, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {de: "########____"}      # row 0, line 0
  - write: {r8: 0x30}                 # row 0, line 0, before column 12
  - expect: {de: "            ____"}  # row 0, line 0, from column 12
  - expect: {de: "____________"}      # row 0, line 1
  #                ^ column 1, skew.off: A two-bit skew of 3 holds its pin low. On the mos6545-1, DE
  #                  would be high.
  - write: {r8: 0}                    # row 0, line 1, before column 12
  - expect: {de: "            ____"}  # row 0, line 1, from column 12
  - expect: {de: "########____"}      # row 1, line 0
