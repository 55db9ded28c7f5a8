// The live heap over ten million calls, each with new input, record keys, codes, tokens and locale text.
import { Contract, Messages, required, t } from 'proviso';
import locales from 'proviso/locales';
import { figure, printTable } from '../report.mjs';

const messages = new Messages({
  locales: [locales, { en: { errors: { taken: '{{name}} is taken' }, keys: { age: { label: 'Age' } } } }],
});
class Account extends Contract.params(
  {
    name: required.filled(t.string),
    age: required.value(t.integer, { gt: 17 }),
    scores: required.value(t.record(t.string, t.integer)),
  },
  { messages },
) {
  static {
    this.rule('name', ({ value, key }) =>
      key.failure({ code: value.endsWith('0') ? value : 'taken', tokens: { name: value } }),
    );
  }
}

const contract = new Account();
const tags = [...Object.keys(locales), 'zz'];
const rows = [];
for (let call = 1; call <= 10_000_000; call++) {
  const result = contract.call({
    name: `user${call}`,
    age: `${call % 40}`,
    scores: { [`game${call}`]: call % 3 ? '1' : 'x' },
  });
  if (result.messages({ locale: `${tags[call % tags.length]}-${call}`, full: call % 7 === 0 }).length === 0)
    throw new Error('No messages');
  if (call !== 100_000 && call % 2_500_000 !== 0) continue;
  globalThis.gc();
  rows.push([figure(call), figure(process.memoryUsage().heapUsed / 1e6, 2)]);
}
printTable(['Calls', 'Heap after collection (MB)'], rows);
