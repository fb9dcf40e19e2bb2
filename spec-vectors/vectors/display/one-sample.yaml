format: 1
id: display/one-sample
about: Our MC6845's DE gives the first half of a last character that is half blank.
parts: [mc6845]
rules: [display.one-sample]
grade: assumed
origin: derived
start: [{settle: 3200, signal: de, value: 1, gap: 1, skip: 63}]
registers: {r0: 7, r1: 8, r2: 5, r3: 0x11, r4: 3, r6: 2, r7: 3, r9: 1}
steps:
  - expect: {de: "########"}            # row 0, line 0
  #                      ^ column 7, display.one-sample: Where DE's halves differ, one sample a
  #                        clock may give either. Ours is the first, but for the HD6845S's last
  #                        character.
  - expect: {de: "########", times: 3}  # row 0, line 1 to row 1, line 1
