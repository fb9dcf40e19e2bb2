format: 1
id: adjust/no-vsync-in-adjust
about: The gate arrays never reach row R4 + 1, so that R7 gives no VSYNC.
parts: [ams40489, ams40226]
rules: [adjust.last-row]
grade: measured
origin: derived
start: [{settle: 5500, signal: de, value: 1, gap: 64, skip: 183}]
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 4, r5: 3, r6: 2, r7: 5, r9: 3}
steps:
  - expect: {vsync: "________", times: 20}  # rows 0 to 4
  - expect: {vsync: "________"}             # adjust line 0
  #                  ^ column 0, adjust.last-row: The row counter stays at R4 through the adjust
  #                    lines. On the hd6845s, VSYNC would be high.
  - expect: {vsync: "________", times: 25}  # adjust line 1 to frame 1, adjust line 2
