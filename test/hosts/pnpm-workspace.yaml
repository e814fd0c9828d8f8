# A workspace of its own, so that an install at the root leaves these packages out.
allowBuilds:
  esbuild: true
  workerd: true
  sharp: false
