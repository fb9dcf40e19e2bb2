name: Nightly fuzzing

on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  fuzz:
    runs-on: ubuntu-24.04
    timeout-minutes: 120
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    env:
      SHARD: ${{ matrix.shard }}/${{ strategy.job-total }}
    steps:
      - uses: actions/checkout@v7
      - uses: Swatinem/rust-cache@v2
        with:
          workspaces: |
            .
            fuzz
      - uses: actions/cache/restore@v5
        with:
          path: fuzz/corpus
          key: corpus-${{ matrix.shard }}-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: corpus-${{ matrix.shard }}-
      - run: cargo fuzz --version || cargo install --locked cargo-fuzz
      - name: Seeded lockstep
        run: cargo run --release --package crtc-conform -- fuzz --seed "$GITHUB_RUN_NUMBER" --shard "$SHARD" --seconds 1200
      - name: libFuzzer
        if: ${{ !cancelled() }}
        run: cargo xtask fuzz --seed "$GITHUB_RUN_NUMBER" --shard "$SHARD" --seconds 900
      - uses: actions/cache/save@v5
        if: always()
        with:
          path: fuzz/corpus
          key: corpus-${{ matrix.shard }}-${{ github.run_id }}-${{ github.run_attempt }}
      - uses: actions/upload-artifact@v7
        if: always()
        with:
          name: findings-${{ matrix.shard }}
          if-no-files-found: ignore
          path: |
            findings
            fuzz/artifacts
