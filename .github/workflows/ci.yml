name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # The tests take chromium, etcd and docker-compose from Debian.
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run
