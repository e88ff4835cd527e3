# Calls the same ./dev jobs that are run by hand. They install what they need on Debian.
name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

defaults:
  run:
    shell: bash

jobs:
  workflow:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: docker://rhysd/actionlint:1.7.7

  check:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 60
    steps:
      # Without git, the checkout would be plain files, and the linters ask git for their lists.
      - run: apt-get update && apt-get install -y --no-install-recommends git ca-certificates
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: .ci/run
      - run: ./dev sanitize
      - name: Gather the packages
        run: |
          mkdir packages
          for job in npm vsix windows package; do
            path=$(./dev "$job" | tail -n 1)
            cp "$path" packages/
          done
          cp build-windows/LICENCES.txt packages/
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: packages/
          if-no-files-found: error
      - uses: actions/upload-pages-artifact@v3
        with:
          path: build-web/site/

  try-packages:
    needs: check
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, macos-latest, windows-latest]
        node: [20, 24]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 10
    steps:
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - uses: actions/download-artifact@v4
        with:
          name: packages
      - run: npm install --global ./fivebyte-*.tgz
      - name: Make a tape, and run it from a pipe
        run: |
          echo '10 PRINT "£";PI' >café.bas
          test "$(fivebyte tap café.bas -o - | fivebyte run -)" = £3.1415927
      - name: The same with fivebyte.exe
        if: runner.os == 'Windows'
        run: test "$(./fivebyte.exe tap café.bas -o - | ./fivebyte.exe run -)" = £3.1415927

  # The repository's Settings, Pages, Source must be "GitHub Actions".
  publish-playground:
    needs: check
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v4
