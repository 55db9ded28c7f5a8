// The checks that an adapter must pass.
import assert from 'node:assert/strict';
import { N, times } from './inputs.mjs';

const isTree = (v) => typeof v === 'object' && v !== null && !(v instanceof Date);
const objects = (v) => (isTree(v) ? [v, ...Object.values(v).flatMap(objects)] : []);
// An absent optional key may come back as undefined; key order and prototypes are not compared.
const plain = (v) =>
  Array.isArray(v)
    ? v.map(plain)
    : !isTree(v)
      ? v
      : Object.fromEntries(
          Object.entries(v)
            .filter(([, x]) => x !== undefined)
            .map(([k, x]) => [k, plain(x)]),
        );
const textOf = (input) => (input instanceof URLSearchParams ? String(input) : JSON.stringify(input));
const call = async (run, input) => {
  const before = textOf(input),
    result = await run(input);
  assert.equal(textOf(input), before, 'input was changed');
  return result;
};

/** A workload of valid inputs: each gives a fresh copy of what is expected, and each of `rejects` is refused. */
export const valid = (input, expected, rejects) => ({
  inputs: times(N, input),
  consume: (output) => output,
  async check(run) {
    for (const [i, input] of this.inputs.entries()) {
      const output = await call(run, input),
        seen = [...objects(input), ...objects(await run(input))];
      assert.deepEqual(plain(output), expected(i));
      assert(!objects(output).some((o) => seen.includes(o)), 'output is not fresh');
    }
  },
  async checkRejects(run) {
    // after timing: these odd shapes would spoil V8's type feedback
    for (const [what, input] of rejects) assert.equal(await call(run, input), undefined, `accepted ${what}`);
  },
});

/** A workload of invalid inputs, whose list of errors must pass `checkList`. */
export const failing = (input, checkList) => ({
  inputs: times(N, input),
  consume(list) {
    // charCodeAt makes V8 flatten a concatenated string, as sending it anywhere would
    for (const { path, text } of list)
      if (!path.charCodeAt(0) || !text.charCodeAt(text.length - 1)) throw Error('empty');
    return list;
  },
  async check(run) {
    for (const input of this.inputs) checkList(await call(run, input));
  },
});
