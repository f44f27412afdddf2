# Tests, builds, installs and tries every installer. A tag such as v1.0.0 also puts them in a draft release.
# This workflow has never been run.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  # Builds the .msi and the .zip on Debian, and tries them under Wine.
  ci:
    uses: ./.github/workflows/ci.yml

  windows:
    needs: ci
    runs-on: windows-2025
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: windows
      - name: Install the .msi
        shell: pwsh
        run: |
          $msi = (Get-Item *.msi).FullName
          exit (Start-Process msiexec -ArgumentList '/i', $msi, '/quiet', '/norestart' -Wait -PassThru).ExitCode
      - name: Download from the demo camera, and open the window
        shell: bash
        run: |
          export PATH="$PATH:/c/Program Files/Dualcam/bin"
          dualcam download --camera demo:stv0681-vga --to 写真
          diff -r sample-captures/vga/raw 写真/*/raw
          DUALCAM_QUIT_WHEN_READY=1 dualcam

  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # The oldest Ubuntu on offer, so that the packages ask for no newer libraries than they need.
          - runner: ubuntu-24.04
            launcher: /usr/bin/dualcam
            display: xvfb-run --auto-servernum
          - runner: ubuntu-24.04-arm
            launcher: /usr/bin/dualcam
            display: xvfb-run --auto-servernum
          - runner: macos-15-intel
            launcher: /Applications/Dualcam.app/Contents/app/bin/dualcam
          - runner: macos-15
            launcher: /Applications/Dualcam.app/Contents/app/bin/dualcam
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 60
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
      - name: Test
        # With CI=true a missing Debian program fails its test. Here the test is skipped: .ci/run has those programs.
        run: CI=false mvn -B -ntp verify
      - name: Build the installers
        run: mvn -B -ntp -Pinstaller exec:exec@installer
      - name: Install the .deb
        if: runner.os == 'Linux'
        run: sudo apt-get install -y ./target/dualcam_*.deb
      - name: Install the .dmg
        if: runner.os == 'macOS'
        run: |
          hdiutil attach target/*.dmg -nobrowse -mountpoint "$RUNNER_TEMP/dmg" <<<Y
          cp -R "$RUNNER_TEMP/dmg/Dualcam.app" /Applications/
      - name: Download from the demo camera, and open the window
        run: |
          "${{ matrix.launcher }}" download --camera demo:stv0681-vga --to target/写真
          diff -r sample-captures/vga/raw target/写真/*/raw
          DUALCAM_QUIT_WHEN_READY=1 ${{ matrix.display }} "${{ matrix.launcher }}"
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.runner }}
          if-no-files-found: error
          path: |
            target/*.deb
            target/*.rpm
            target/*.dmg
            target/*.tar.gz

  publish:
    if: github.ref_type == 'tag'
    needs: [build, windows]
    runs-on: ubuntu-24.04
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
