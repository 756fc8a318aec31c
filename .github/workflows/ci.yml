name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's browsers. Ubuntu has them only as snaps.
    container:
      image: node:24-bookworm
      # An init process reaps the programs that the judge's tests stop, and Chromium needs the shared memory.
      options: --init --ipc=host
    # The container's own HOME belongs to the runner's user, and Firefox refuses that.
    env:
      HOME: /root
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run
