// Vitest is started in the folder of the compiled files.
export default { test: { globals: true, include: ['nest/nest.spec.js'], testTimeout: 60_000 } };
