# A workspace of its own, so that an install at the root leaves Next.js out.
allowBuilds:
  sharp: false
