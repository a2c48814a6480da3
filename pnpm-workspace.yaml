packages:
  - packages/*
  - examples
  - test
  - bench
ignoreWorkspaceCycles: true
