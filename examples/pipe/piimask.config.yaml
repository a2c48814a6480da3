# The presets stay on. This adds one field of our own.
rules:
  - match: memberNo
    strategy: { type: middle, keepLeft: 0, keepRight: 2 }
