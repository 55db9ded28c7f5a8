import { expect, test } from 'vitest';
import { node } from '../support/process.ts';

test.each([
  ['members', 'tooManyErrors', 1001],
  ['uniqueMembers', 'tooManyErrors', 1001],
  ['unionMembers', 'tooManyErrors', 1001],
  ['sparse', 'tooManyErrors', 1001],
  ['deep', 'tooDeep', 1],
  ['deepUnion', 'tooDeep', 1],
  ['deepContract', 'tooDeep', 1],
  ['deepUnique', 'unique', 1],
  ['deepName', 'tooDeep', 1],
  ['cycle', 'tooDeep', 3],
  ['cycleUnion', 'tooDeep', 3],
  ['hugeIndex', 'size', 1],
  ['fields', 'tooManyFields', 1],
  ['exponent', 'decimal', 1],
  ['digits', 'bigint', 1],
])('the flood "%s" ends in a localized %s within a 512 MB heap', async (name, code, count) => {
  const { stdout, stderr } = await node([
    '--max-old-space-size=512',
    'test/support/floods.mjs',
    name,
    process.env.COMPILE_MODE,
  ]);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual({ code, count, localized: true });
});
