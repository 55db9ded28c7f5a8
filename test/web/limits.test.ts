import { expect, test } from 'vitest';
import { node } from '../support/process.ts';

const capped = (script) => node(['--max-old-space-size=512', '--import=tsx', `test/web/fixtures/${script}`]);

test('an endless body is refused and then cut off, with the heap capped at 512 MB', async () => {
  const { code, stdout, stderr } = await capped('endless.ts');
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  const refusals = [413, 413, 413, 415];
  expect(JSON.parse(stdout)).toEqual({
    validateRequest: refusals,
    Express: refusals,
    'Express 4': refusals,
    Fastify: refusals,
    Hono: refusals,
  });
});
