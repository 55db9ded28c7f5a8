// Time (best of five) and the memory that a result holds, at two sizes. Linear cost means ten times as much.
import { setTimeout } from 'node:timers/promises';
import { Contract, Schema, optional, required, t } from 'proviso';
import { figure, printTable } from '../report.mjs';

class Row extends Contract.params({
  id: required.value(t.integer),
  qty: required.value(t.integer, { gt: 0 }),
  max: required.value(t.integer),
}) {
  static {
    this.rule(['qty', 'max'], ({ value, values, key }) => value <= values.max || key.failure('is too high'));
  }
}
class Table extends Contract.params({ rows: required.value(t.array(Row), { unique: true }) }, { maxErrors: Infinity }) {
  static {
    this.rule('rows.*.id').validate({ gteq: 0 });
    this.rule(['rows.*.qty', 'rows.*.id'])
      .ifValid()
      .validate(({ value, key }) => value < 1000 || key.failure('is implausible'));
  }
}
const table = new Table();
// Half of the bad rows fail the schema, and half a rule.
const rows = (count, bad) => ({
  rows: Array.from({ length: count }, (_, id) => ({
    id: `${id}`,
    qty: bad ? ['1', 'x', '1', '9'][id % 4] : '1',
    max: '5',
  })),
});
const viewed = (input) => {
  const result = table.call(input);
  return [result, result.errors().toObject(), result.errors().toTree()];
};

const next = () => optional.array(t.lazy(() => node));
const node = t.either({ kids: next(), a: required.value() }, { kids: next(), b: required.value() });
const tree = (count) => ({ b: 1, kids: count > 1 ? [tree(Math.floor(count / 2)), tree(Math.ceil(count / 2))] : [] });

const form = Schema.params({ rows: required.array({ id: required.value(t.integer) }) }, { maxFields: Infinity });

const formats = [{ email: true }, { uri: true }, { uuid: true }, { ip: true }].map((predicates) =>
  t.string.constrained(predicates),
);
const parsers = ['integer', 'number', 'bigint', 'decimal', 'boolean', 'date', 'dateTime', 'time'].map(
  (name) => t.params[name],
);
const NEAR_MISSES = [
  ['', 'a'],
  ['', '1'],
  ['', ' '],
  ['a@', 'a.'],
  ['', '1.'],
  ['', ':'],
  ['http://', 'a:'],
  ['http://', 'a@'],
  ['a:', '%41'],
  ['0.', '0'],
  ['2024-01-31T09:30:00.', '1'],
];
const texts = (count) => NEAR_MISSES.map(([start, unit]) => `${start}${unit.repeat((count * 10) / unit.length)}"`);

const CASES = {
  'valid rows': [(count) => rows(count, false), viewed],
  'half of the rows invalid': [(count) => rows(count, true), viewed],
  'leaves of a recursive union': [tree, (input) => node.parse(input)],
  'form fields': [
    (count) => new URLSearchParams(Array.from({ length: count }, (_, id) => [`rows[${id}][id]`, '1'])),
    (input) => form.parse(input),
  ],
  'tens of characters, for every built-in pattern': [
    texts,
    (input) => [...formats, ...parsers].flatMap((type) => input.map((text) => type.call(text).success)),
  ],
};

// After a pause, because the optimiser's background jobs keep dead objects alive.
async function heap() {
  await setTimeout(200);
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

async function cost([make, run], count) {
  const input = make(count);
  const kept = { input };
  const once = () => {
    const start = performance.now();
    kept.result = run(input);
    return performance.now() - start;
  };
  const best = Math.min(...Array.from({ length: 5 }, once));
  const holding = await heap();
  kept.result = undefined;
  return [figure(best, 1), figure(Math.max(0, holding - (await heap())) / 1e6, 1)];
}

const lines = [];
for (const [name, each] of Object.entries(CASES))
  lines.push([name, ...(await cost(each, 10_000)), ...(await cost(each, 100_000))]);
printTable(['Input', '10,000 (ms)', '(MB)', '100,000 (ms)', '(MB)'], lines);
