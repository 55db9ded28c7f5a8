// Proviso's time over that of the fastest peer in the same run. run.mjs has the method.
import { figure, measure, printTable } from '../report.mjs';

const TARGETS = { form: 0.9, contract: 0.95, order: 1.05, strip: 1.1, invalid: 0.4, localized: 0.33, cold: 1.5 };
const compare = ['run.mjs', '--extra', 'proviso.mjs', '--json'];

function row(name, { extra, hand, ...peers }, target) {
  const [[peer, { ns }]] = Object.entries(peers).sort(([, a], [, b]) => a.ns - b.ns);
  const time = (cell) => (cell ? figure(cell.ns, cell.ns < 100 ? 1 : 0) : '');
  const ratio = extra.ns / ns;
  const verdict = target ? `${target}${ratio > target ? ', missed' : ''}` : '';
  return [name, time(extra), `${peer} ${time({ ns })}`, figure(ratio, 2), verdict, time(peers.zod), time(hand)];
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
  ['Workload', 'Proviso (ns)', 'Fastest peer (ns)', 'Ratio', 'Target', 'Zod (ns)', 'Hand-written (ns)'],
  [
    ...Object.entries(results).map(([name, cells]) => row(name, cells, TARGETS[name])),
    row('form, no code generation', form, 0.5),
  ],
);
