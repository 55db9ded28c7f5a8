import { expect, test } from 'vitest';
import { node } from '../../support/process.ts';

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

// Each has the code of its last error, the number of errors, and how often a rule ran.
test.each(
  Object.entries({
    'nested contracts': {
      contracts: ['success', 0, 50_255],
      badLeaves: ['tooManyErrors', 1001, 0],
      badLastLeaf: ['integer', 1, 50_254],
      variants: ['success', 0, 50_255],
      structs: ['success', 0, 0],
    },
    'wildcard rules': {
      wildcards: ['success', 0, 50_254],
      failingRules: ['tooManyErrors', 1001, 1001],
    },
    concurrency: {
      concurrency: ['success', 0, 50_255],
      concurrentWildcards: ['success', 0, 50_254],
      concurrentLongLaps: ['success', 0, 50_255],
    },
    unions: {
      union: ['success', 0, 0],
      badUnion: ['either', 1, 0],
      sharedMember: ['success', 0, 0],
    },
    'hooks that copy': {
      copyingMember: ['success', 0, 0],
      copyingBranches: ['tooDeep', 2, 0],
      wideCopyingBranches: ['tooDeep', 2, 0],
    },
  }),
)('input that is both deep and wide fits in a 128 MB heap, with %s', async (_, endings) => {
  const script = ['test/support/deep-and-wide.mjs', process.env.COMPILE_MODE, ...Object.keys(endings)];
  const { stdout, stderr } = await node(['--max-old-space-size=128', ...script], { timeout: 50_000 });
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual(endings);
});
