packages:
  - packages/*
  - examples
  - test
  - bench
ignoreWorkspaceCycles: true

# Only its JavaScript backend is used, and these are large.
ignoredOptionalDependencies:
  - recheck-*
