import { defineConfig } from 'vitest/config';

// These need Chromium, so their names keep them out of `npm test`. Timeouts only catch hangs.
export default defineConfig({
  test: {
    include: ['test/browser/*.check.ts'],
    setupFiles: ['test/cache/set-up.ts'],
    globalSetup: 'test/e2e/bundle.ts',
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
