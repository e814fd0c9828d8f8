import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path: string) => fileURLToPath(new URL(`src/${path}.ts`, import.meta.url));

const onPlatform = (name: string) => ({
  resolve: {
    alias: { '#platform': source(`base/platform/${name}`), '#incoming': source('guard/web/incoming') },
  },
  test: { name, testTimeout: 60_000, hookTimeout: 60_000 },
});

export default defineConfig({
  test: { reporters: ['minimal'], projects: [onPlatform('node'), onPlatform('web')] },
});
