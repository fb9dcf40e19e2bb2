format: 1
id: adjust/no-vsync-in-adjust
about: The gate arrays never reach row R4 + 1, so that R7 gives no VSYNC.
parts: [ams40489, ams40226]
rules: [adjust.last-row]
grade: measured
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x21, r4: 4, r5: 3, r6: 2, r7: 5, r9: 3}
steps:
  - expect:
      vsync: "_*160 _*24"
      times: 2
