import { defineConfig } from 'vitest/config';

// Timeouts only catch hangs, so they allow for a loaded machine.
const TIMEOUT = 180_000;

export default defineConfig({
  test: {
    testTimeout: TIMEOUT,
    hookTimeout: TIMEOUT,
    setupFiles: ['test/cache/set-up.ts'],
    projects: [
      { extends: true, test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: ['test/e2e/**'] } },
      { extends: true, test: { name: 'e2e', include: ['test/e2e/**/*.test.ts'], globalSetup: 'test/e2e/bundle.ts' } },
    ],
  },
});
