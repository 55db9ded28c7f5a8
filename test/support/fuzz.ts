/** Quick and repeatable under `npm test`. `npm run fuzz` runs more cases from a new seed. */
export const fuzz = { numRuns: Number(process.env.FUZZ_RUNS ?? 200), seed: Number(process.env.FUZZ_SEED ?? 1) };
