import {availableParallelism} from 'node:os';
import {defineConfig} from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{harness,generators,reports,corpus,bench,docs}/**/*.test.ts'],
    // The default leaves a core idle, which on two cores doubles the time. One more uses what a waiting test leaves.
    maxWorkers: availableParallelism() + 1,
    // Many tests start real compilers and browsers. The limit is for hangs, never a measure of speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
