format: 1
id: vsync/not-blocked-by-other-row
about: A write to R7 in column 0 that makes no match does not block a later one.
parts: [hd6845s]
rules: [vsync.mid-row]
grade: measured
origin: derived
registers: {r0: 15, r1: 8, r2: 12, r3: 0x22, r4: 11, r6: 2, r7: 3, r9: 1}
steps:
  - skip: 64
  - write: {r7: 9}
  - expect:
      vsync: "______"
  - write: {r7: 2}
  - expect:
      vsync: "#*26"
