import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,client/src,test}/**/*.test.ts'],
    // The stock y-websocket client warns of each refusal, which tests provoke.
    onConsoleLog: (line) => !/^(Permission denied to access ws:|.*oidc-provider WARNING)/.test(line),
    // Tests must never write into a deployment's database.
    env: { BELFRY_DATABASE_URL: '', BELFRY_EVENTS_URL: '', BELFRY_DOCUMENTS_URL: '' },
    // Many tests wait on sockets or a browser, so two files at a time pay even on two cores.
    maxWorkers: Math.max(2, availableParallelism() >> 1),
    // Loading the server anew for each file would take longer than most files' tests.
    isolate: false,
    setupFiles: ['test/support/after-each-file.ts'],
    testTimeout: 30_000,
    hookTimeout: 60_000,
    expect: { requireAssertions: true, poll: { timeout: 25_000, interval: 20 } },
  },
});
