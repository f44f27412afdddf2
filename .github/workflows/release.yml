# Builds every installer. A tag such as v1.0.0 also puts them in a draft release.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # The oldest Ubuntu on offer, so that the packages ask for no newer libraries than they need.
          - runner: ubuntu-22.04
            launcher: dualcam/bin/dualcam
          - runner: windows-2022
            launcher: Dualcam/dualcam-console.exe
          - runner: macos-15-intel
            launcher: Dualcam.app/Contents/app/bin/dualcam
          - runner: macos-15
            launcher: Dualcam.app/Contents/app/bin/dualcam
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Check that the tag is the pom's version
        if: github.ref_type == 'tag'
        run: grep -F -x "  <version>${GITHUB_REF_NAME#v}</version>" pom.xml
      - name: Install the packaging tools
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y dpkg-dev fakeroot rpm xvfb libgtk-3-0 libasound2 libxtst6
      - name: Build
        run: mvn -B -Pinstaller -DskipTests package
      - name: Download from the demo camera with the launcher
        run: target/installer/image/${{ matrix.launcher }} download --camera demo --only 1 --to target/trial
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.runner }}
          if-no-files-found: error
          path: |
            target/*.deb
            target/*.rpm
            target/*.msi
            target/*.dmg
            target/*.zip
            target/*.tar.gz

  publish:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - name: Make a draft release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          sha256sum dualcam* >SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --draft --generate-notes dualcam* SHA256SUMS
