import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// The tests of test/web that name Hono, with Hono 5 in place of Hono 4.
export default defineConfig({
  resolve: {
    alias: [
      { find: /^hono$/, replacement: fileURLToPath(new URL('node_modules/hono/dist/index.js', import.meta.url)) },
    ],
  },
  test: {
    include: ['test/web/**/*.test.ts'],
    testNamePattern: /Hono/,
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 60_000,
  },
});
