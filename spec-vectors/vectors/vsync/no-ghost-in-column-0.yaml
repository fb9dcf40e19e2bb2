format: 1
id: vsync/no-ghost-in-column-0
about: A VSYNC that starts in column 0 together with HSYNC is seen.
parts: [mc6845]
rules: [vsync.ghost]
grade: measured
origin: derived
start: []
registers: {r0: 7, r1: 4, r3: 0x02, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {vsync: "________", times: 6}   # rows 0 to 2
  - expect: {vsync: "########"}             # row 3, line 0
  #                  ^ column 0, vsync.ghost: A VSYNC is counted but never reaches the pin if it
  #                    starts inside HSYNC, or with a line after HSYNC's last clock; an HSYNC that
  #                    starts with the line hides none.
  - expect: {vsync: "########", times: 15}  # row 3, line 1 to row 10, line 1
  - expect: {vsync: "________", times: 2}   # row 11
