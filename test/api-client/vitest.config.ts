import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/api-client/*.spec.ts'],
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
