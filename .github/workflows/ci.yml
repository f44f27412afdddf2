# Runs .ci/run on Debian 12. The release workflow calls it too, and ships the installers for Windows that it has tried.
name: CI

on:
  pull_request:
  push:
    branches: [main]
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    container:
      image: debian:12
      # The scanner's test makes a network namespace, and udev's a mount namespace.
      options: --privileged --init
    steps:
      - name: Install Java and Maven
        run: |
          apt-get update
          apt-get install --yes --no-install-recommends bzip2 ca-certificates curl git maven openjdk-17-jdk
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
          init-shell: none
      - run: .ci/run
      - uses: actions/upload-artifact@v4
        with:
          name: windows
          if-no-files-found: error
          path: target/dualcam-*-windows-x64.*
