import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { reporters: ['minimal'], testTimeout: 120_000, hookTimeout: 600_000 } });
