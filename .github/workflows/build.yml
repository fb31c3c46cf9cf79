# Runs every check. For a tag such as v1.1.0, also attaches the zip and the jar to a draft release.
name: Build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's packages.
    container: debian:12
    timeout-minutes: 30
    steps:
      - name: Install Git, so that the checkout has the history that versions and API checks need
        run: |
          apt-get update -qq
          apt-get install -y -qq --no-install-recommends git ca-certificates
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
          persist-credentials: false
      - run: .ci/run
      - name: Gather what users download
        run: |
          mkdir -p .build/downloads
          cp org.august.update/target/org.august.update-*.zip org.august.cli/target/august.jar .build/downloads
      - uses: actions/upload-artifact@v4
        with:
          name: downloads
          path: .build/downloads
          include-hidden-files: true
          if-no-files-found: error

  release:
    if: startsWith(github.ref, 'refs/tags/')
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: downloads
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft --verify-tag ./*.zip august.jar
        env:
          GH_TOKEN: ${{ github.token }}
