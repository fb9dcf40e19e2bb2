format: 1
id: vsync/ghost
about: On the MC6845 an HSYNC that runs on into row R7 hides VSYNC.
parts: [mc6845]
rules: [vsync.ghost]
grade: measured
origin: derived
start: []
registers: {r0: 7, r1: 4, r2: 6, r3: 0x04, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {vsync: "________", times: 6}   # rows 0 to 2
  - expect: {vsync: "________"}             # row 3, line 0
  #                  ^ column 0, vsync.ghost: A VSYNC is counted but never reaches the pin if it
  #                    starts inside HSYNC, or with a line after HSYNC's last clock; an HSYNC that
  #                    starts with the line hides none. On the hd6845s, VSYNC would be high.
  - expect: {vsync: "________", times: 41}  # row 3, line 1 to row 23, line 1
