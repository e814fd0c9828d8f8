import { join } from 'node:path';
import type { NextConfig } from 'next';

export default {
  // pctkit is linked from this repository. Installed from npm, it needs no setting.
  turbopack: { root: join(import.meta.dirname, '../..') },
  experimental: {
    // Otherwise a build asks the registry about newer versions.
    agentUpgrade: false,
    // Writing that cache takes a quarter of a first build's time.
    turbopackFileSystemCacheForBuild: false,
  },
} satisfies NextConfig;
