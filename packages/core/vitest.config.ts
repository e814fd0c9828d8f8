import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const onPlatform = (name: string) => ({
  resolve: {
    alias: { '#platform': fileURLToPath(new URL(`src/base/platform/${name}.ts`, import.meta.url)) },
  },
  test: { name, testTimeout: 60_000, hookTimeout: 60_000 },
});

export default defineConfig({
  test: { reporters: ['minimal'], projects: [onPlatform('node'), onPlatform('web')] },
});
