// Proviso's time over that of the fastest peer in the same run. run.mjs has the method.
import { figure, measure, printTable } from '../report.mjs';
import { workloads } from '../workloads.mjs';

const compare = ['run.mjs', '--extra', 'proviso.mjs', '--json'];
const time = (cell) => (cell ? figure(cell.ns, cell.ns < 100 ? 1 : 0) : '');

function row(name, { extra, hand, baseline, ...peers }) {
  const [peer, cell] = baseline
    ? [`Proviso's ${workloads[name].baseline}`, baseline]
    : Object.entries(peers).sort(([, a], [, b]) => a.ns - b.ns)[0];
  return [name, time(extra), `${peer} ${time(cell)}`, figure(extra.ns / cell.ns, 2), time(peers.zod), time(hand)];
}

const results = measure(...compare);
// Only these two peers run without generating code.
const { form } = measure(
  '--disallow-code-generation-from-strings',
  ...compare,
  '--only',
  'form',
  '--peers',
  'valibot,zod',
);
printTable(
  ['Workload', 'Proviso (ns)', 'Fastest peer (ns)', 'Ratio', 'Zod (ns)', 'Hand-written (ns)'],
  [...Object.entries(results).map(([name, cells]) => row(name, cells)), row('form, no code generation', form)],
);
