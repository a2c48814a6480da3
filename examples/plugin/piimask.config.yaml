plugins:
  - ./clinic-plugin.mjs
rules:
  - match: { type: detector, value: patient-number }
  - match: { type: prefix, value: dx_ }
  - match: age
    strategy: { type: range, width: 10 }
