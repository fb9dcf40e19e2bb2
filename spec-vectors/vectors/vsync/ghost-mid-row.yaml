format: 1
id: vsync/ghost-mid-row
about: On the MC6845 a VSYNC started by a write during HSYNC stays hidden, and the next frame's is
  seen.
parts: [mc6845]
rules: [vsync.ghost]
grade: measured
origin: derived
start: [{settle: 6700, signal: de, value: 1, gap: 168, skip: 383}]
registers: {r0: 15, r1: 8, r2: 2, r3: 0x0C, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 70
  - write: {r7: 2}                                  # row 2, line 0, before column 6
  - expect: {vsync: "      __________"}             # row 2, line 0, from column 6
  - expect: {vsync: "________________"}             # row 2, line 1
  - expect: {vsync: "________________"}             # row 3, line 0
  #                  ^ column 0, vsync.ghost: A VSYNC is counted but never reaches the pin if it
  #                    starts inside HSYNC, or with a line after HSYNC's last clock; an HSYNC that
  #                    starts with the line hides none. Without the write to R7, VSYNC would be
  #                    high.
  - expect: {vsync: "________________", times: 12}  # row 3, line 1 to row 9, line 0
  - expect: {vsync: "______.........."}             # row 9, line 1
  - skip: 64
  - expect: {vsync: "________________", times: 4}   # frame 1, rows 0 to 1
  - expect: {vsync: "################", times: 16}  # frame 1, rows 2 to 9
