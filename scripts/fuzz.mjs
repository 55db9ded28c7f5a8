// Runs the property tests for longer, from a new seed. Set FUZZ_SEED to repeat a run, and FUZZ_RUNS for its length.
import { spawnSync } from 'node:child_process';

const { FUZZ_RUNS = '10000', FUZZ_SEED = String(Date.now() % 2 ** 31) } = process.env;
console.log(`FUZZ_SEED=${FUZZ_SEED} FUZZ_RUNS=${FUZZ_RUNS}`);
const vitest = ['node_modules/vitest/vitest.mjs', 'run', '.property.test', '--testTimeout=0'];
process.exitCode =
  spawnSync(process.execPath, vitest, { stdio: 'inherit', env: { ...process.env, FUZZ_RUNS, FUZZ_SEED } }).status ?? 1;
