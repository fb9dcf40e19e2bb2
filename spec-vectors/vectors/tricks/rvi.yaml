format: 1
id: tricks/rvi
about: "RVI, as in SHAKER's RVICRT1C: hidden lines of one clock give the visible ones RA 5 and then
  2, with a new address."
parts: [um6845r, sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
        ams40489, ams40226, vl6845]
rules: [line.tiny]
grade: measured
weaker:
  assumed: [sy6845r, mc6845-1, hd6845r, um6845e, sy6845e, sy6545-1, r6545, r6545-1, mos6545-1,
            vl6845]
origin: derived
start: [{settle: 111900, signal: de, value: 1, gap: 3608, skip: 19967}]
exact: true
registers: {r0: 63, r1: 40, r2: 46, r3: 0x8E, r4: 38, r6: 25, r7: 30, r9: 7, r12: 0x30}
steps:
  - skip: 6
  - write: {r0: 59, r4: 0}  # row 0, line 0, before column 6
  - skip: 54
  # four lines of one clock, in the border
  - write: {r0: 0}          # row 0, line 1, before column 0
  - expect: {ra: "1"}       # row 0, line 1
  - expect: {ra: "2"}       # row 0, line 2
  - expect: {ra: "3"}       # row 0, line 3
  - expect: {ra: "4"}       # row 0, line 4
  - write: {r0: 59}         # row 0, line 5, before column 0
  - expect: {ra: "5*16"}    # row 0, line 5
  - write: {r13: 0x40}      # row 0, line 5, before column 16
  - skip: 44
  - write: {r0: 0}          # row 0, line 6, before column 0
  - expect: {ra: "6"}       # row 0, line 6
  - expect: {ra: "7"}       # row 0, line 7
  - expect: {ra: "0"}       # frame 1, row 0, line 0
  - expect: {ra: "1"}       # frame 1, row 0, line 1
  - write: {r0: 63}         # frame 1, row 0, line 2, before column 0
  - expect:                 # frame 1, row 0, line 2
      ma: "0x3040..0x304F"
  #        ^ column 1, line.tiny: With R0 of 0 or 1, the counters run as they do on longer lines,
  #          but for the rules that name such lines. Without the latest write to R0, MA would be
  #          12352 (0x3040).
      ra: "2*16"
