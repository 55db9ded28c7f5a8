import { defineConfig } from 'vitest/config';

// Tests import the built package by its name, as users do. Behaviour tests run once on each engine.
const engine = (name: string, compileMode: 'never' | 'always') => ({
  extends: true as const,
  test: {
    name,
    include: ['test/behaviour/**/*.test.ts'],
    setupFiles: ['test/support/engine.ts'],
    env: { COMPILE_MODE: compileMode },
  },
});

export default defineConfig({
  test: {
    // Node loads dist/ itself, so that the code under test is the code that ships.
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 60_000,
    projects: [
      engine('closures', 'never'),
      engine('compiled', 'always'),
      {
        extends: true,
        test: {
          name: 'once',
          include: ['test/**/*.test.ts'],
          exclude: ['test/behaviour/**', 'test/browser/**', '**/node_modules/**'],
        },
      },
    ],
  },
});
