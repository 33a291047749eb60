# UNTRIED: this workflow has never run. It publishes nothing; the gems are left as the run's artifacts.
name: Precompiled gems (untried)

on: workflow_dispatch

permissions:
  contents: read

jobs:
  compile:
    strategy:
      matrix:
        ruby: ["3.1", "3.2", "3.3", "3.4"]
        # The oldest runners, because a library needs a system at least as new as the one that built it.
        target:
          - { os: ubuntu-22.04, platform: x86_64-linux-gnu }
          - { os: ubuntu-22.04-arm, platform: aarch64-linux-gnu }
          - { os: macos-14, platform: arm64-darwin }
    runs-on: ${{ matrix.target.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: ruby/setup-ruby@v1
        with:
          ruby-version: ${{ matrix.ruby }}
      - run: bin/try
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.target.platform }}-ruby-${{ matrix.ruby }}
          path: |
            lib/granita/*/granita.*
            libexec/granita

  package:
    needs: compile
    strategy:
      matrix:
        target:
          - { os: ubuntu-latest, platform: x86_64-linux-gnu }
          - { os: ubuntu-24.04-arm, platform: aarch64-linux-gnu }
          - { os: macos-latest, platform: arm64-darwin }
    runs-on: ${{ matrix.target.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: ruby/setup-ruby@v1
        with:
          ruby-version: "3.4"
      - uses: actions/download-artifact@v4
        with:
          pattern: ${{ matrix.target.platform }}-ruby-*
          path: .
          merge-multiple: true
      - run: rake package:precompiled GEM_PLATFORM=${{ matrix.target.platform }}
      - name: Install the gem and run a program on it
        run: gem install --local pkg/granita-*.gem && ruby examples/gelateria.rb && srb tc -e 1
      - uses: actions/upload-artifact@v4
        with:
          name: gem-${{ matrix.target.platform }}
          path: pkg/*.gem
