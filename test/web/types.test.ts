import { expect, test } from 'vitest';
import { compilers, node } from '../support/process.ts';

test.each(Object.keys(compilers))('TypeScript %s types handlers and form libraries without a cast', async (version) => {
  expect(await node([compilers[version], '-p', 'test/web/types'])).toMatchObject({ code: 0, stdout: '' });
});

test('the types of Express 4 do as well', async () => {
  expect(await node([compilers[7], '-p', 'test/web/types/tsconfig.express4.json'])).toMatchObject({
    code: 0,
    stdout: '',
  });
});
