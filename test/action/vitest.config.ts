import { defineConfig } from 'vitest/config';

// These need bash, git and npm's packages, so their names keep them out of `npm test`. Timeouts only catch hangs.
export default defineConfig({
  test: {
    include: ['test/action/*.check.ts'],
    setupFiles: ['test/cache/set-up.ts'],
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
