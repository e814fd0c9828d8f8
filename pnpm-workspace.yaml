packages:
  - packages/*
  - examples
  - test
  - test/packaging

shellEmulator: true
# Turborepo needs "packageManager" to name one version. Any pnpm 12 will do.
pmOnFail: ignore

allowBuilds:
  node: true
  # npm 12 skips pnpm's install script, and leaves a stub that scripts and Turborepo cannot launch. They use this copy.
  pnpm: true
  esbuild: true
  # Its script only fetches a fallback for a platform without a binary.
  "@swc/core": false
  workerd: true
  bun: true
  deno: true
