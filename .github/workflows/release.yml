name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    strategy:
      matrix:
        os: [ubuntu-24.04, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
      - run: cargo build --locked --release --package crtc-conform
      - name: Run the built-in corpus
        run: target/release/crtc-conform run
      - name: Pack the binary
        run: |
          binary=crtc-conform
          if [ "$RUNNER_OS" = Windows ]; then binary=crtc-conform.exe; fi
          mkdir dist
          tar -czf "dist/crtc-conform-$GITHUB_REF_NAME-$RUNNER_OS-$RUNNER_ARCH.tar.gz" \
            README.md LICENSE-MIT LICENSE-APACHE -C target/release "$binary"
      - name: Pack the corpus
        if: runner.os == 'Linux'
        run: |
          target/release/crtc-conform export --out vectors.json
          tar -czf "dist/crtc-vectors-$GITHUB_REF_NAME.tar.gz" vectors.json LICENSE-MIT LICENSE-APACHE docs \
            spec-vectors/vectors spec-vectors/vector.schema.json spec-vectors/runner
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.os }}
          path: dist

  publish:
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          path: dist
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --verify-tag dist/*
        env:
          GH_TOKEN: ${{ github.token }}
