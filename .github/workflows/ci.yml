name: CI

on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - run: sudo apt-get update -qq && sudo apt-get install -y -qq --no-install-recommends golang-go golang-golang-x-mod-dev python3-jwt python3-cryptography jq
      - run: npx -y pnpm@12 install --frozen-lockfile
      - run: npx -y pnpm@12 lint
      - run: npx -y pnpm@12 typecheck
      - run: npx -y pnpm@12 test
        env:
          # The runner has a browser, PostgreSQL, Go and Python, so their tests must not skip.
          PCTKIT_REQUIRE_BROWSER: 1
          PCTKIT_REQUIRE_POSTGRES: 1
          PCTKIT_REQUIRE_GO: 1
          PCTKIT_REQUIRE_PYTHON: 1
          # Before a release, every conformance rule runs on every target.
          PCTKIT_TARGETS: ${{ github.event_name != 'pull_request' && 'all' || '' }}
      - run: npx -y pnpm@12 test:hosts
