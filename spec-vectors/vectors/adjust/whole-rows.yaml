format: 1
id: adjust/whole-rows
about: An R5 of exactly one row adds its lines like any other.
parts: [sy6545-1]
rules: [adjust.whole-rows]
grade: assumed
origin: derived
registers: {r0: 7, r1: 4, r2: 5, r3: 0x11, r4: 3, r5: 2, r6: 2, r7: 3, r9: 1}
steps:
  - expect:
      de: "####____*4 _*32 _*16"
      times: 2
