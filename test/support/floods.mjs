// Sends one kind of oversized input, and prints the last error in German. Run with a capped heap.
import { Contract, Messages, optional, required, setCompileMode, t } from 'proviso';
import de from 'proviso/locales/de';

const [name, compileMode] = process.argv.slice(2);
setCompileMode(compileMode);

const nested = (wrap) => Array.from({ length: 100_000 }).reduce(wrap, {});
const cycle = (...ways) => {
  const value = {};
  for (const way of ways) value[way] = value;
  return value;
};
const again = () => optional.value(t.lazy(() => node));
const node = t.object({ a: again(), b: again(), c: again() });
const json = t.either(
  t.number,
  t.array(t.lazy(() => json)),
  t.record(
    t.string,
    t.lazy(() => json),
  ),
);
class Tree extends Contract.params({ a: optional.value(t.lazy(() => Tree)) }) {}
const form = (count, nameAt) => new URLSearchParams(Array.from({ length: count }, (_, index) => [nameAt(index), '1']));
const as = (v) => ({ v });

const floods = {
  members: () => [t.array(t.integer), as(Array(10_000_000).fill('x'))],
  uniqueMembers: () => [t.array(t.integer).constrained({ unique: true }), as(Array(10_000_000).fill('x'))],
  unionMembers: () => [t.either(t.array(t.integer), t.string), as(Array(10_000_000).fill('x'))],
  sparse: () => [t.array(t.integer), as(Object.assign([], { 4294967294: 1 }))],
  deep: () => [node, as(nested((a) => ({ a })))],
  deepUnion: () => [json, as(nested((inner) => [inner]))],
  deepContract: () => [Tree, as(nested((a) => ({ a })))],
  deepUnique: () => [t.array(t.any).constrained({ unique: true }), as(Array(2).fill(nested((inner) => [inner])))],
  deepName: () => [t.any, form(1, () => `v${'[a]'.repeat(100_000)}`)],
  cycle: () => [node, as(cycle('a', 'b', 'c'))],
  cycleUnion: () => [json, as(cycle('a', 'b', 'c'))],
  hugeIndex: () => [t.array(t.integer).constrained({ size: 2 }), form(1, () => 'v[4294967294]')],
  fields: () => [t.array(t.integer), form(1_000_000, (index) => `v[${index}]`)],
  exponent: () => [t.decimal.constrained({ multipleOf: '0.01' }), as('1e999999999')],
  digits: () => [t.bigint, as('9'.repeat(10_000_000))],
};

const [type, input] = floods[name]();
const contract = new (Contract.params({ v: required.value(type) }, { messages: new Messages({ locales: { de } }) }))();
const result = contract.call(input);
const [last, english] = ['de', 'en'].map((locale) => [...result.errors({ locale })].at(-1));
console.log(JSON.stringify({ code: last.code, count: result.errors().length, localized: last.text !== english.text }));
