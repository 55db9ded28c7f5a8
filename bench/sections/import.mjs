// The best of 20 fresh processes for each library, taking turns.
import { figure, measure, printTable } from '../report.mjs';

const best = { proviso: Infinity, zod: Infinity };
for (let round = 0; round < 20; round++) {
  for (const name of Object.keys(best)) {
    const script = `const start = performance.now(); await import('${name}'); console.log(String(performance.now() - start));`;
    best[name] = Math.min(best[name], measure('--input-type=module', '--eval', script));
  }
}
printTable(
  ['Proviso (ms)', 'Zod (ms)', 'Ratio'],
  [[figure(best.proviso, 1), figure(best.zod, 1), figure(best.proviso / best.zod, 2)]],
);
