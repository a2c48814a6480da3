name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: true

jobs:
  ci:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      # .ci/install-tools looks for these three in .tools/. It would fetch them with micromamba, which the runner lacks.
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: mkdir -p .tools && ln -s "$(dirname "$(dirname "$(command -v node)")")" .tools/node-22
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: ln -s "$(dirname "$(dirname "$(command -v node)")")" .tools/node-24
      - run: GOBIN="$PWD/.tools/actionlint/bin" go install github.com/rhysd/actionlint/cmd/actionlint@v1.7.12
      # The oldest Node.js that piimask supports.
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: .ci/run
        env:
          CHROMIUM: /usr/bin/google-chrome
