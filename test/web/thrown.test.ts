// What happens when the application throws a value that is no Error.
import Fastify from 'fastify';
import { Contract, Schema, required, t } from 'proviso';
import { safeParams } from 'proviso/fastify';
import { describe, expect, test } from 'vitest';
import { JSON_TYPE, json, post, send } from './support/requests.ts';
import { MIDDLEWARE, start } from './support/servers.ts';

const Named = Schema.params({ name: required.filled(t.string) });
const VALUES = [{ statusCode: 401 }, { code: '23505' }, 'text', 'route', 'router', 7, 0, '', false, null, undefined];

/** The arguments of `safeParams` with which one of its functions is `fail`, for a request whose name is blank. */
function failingIn(place, fail) {
  if (place === 'contract') return [fail, {}];
  if (place !== 'rule') return [Named, { [place]: fail }];
  class Failing extends Contract.params(Named) {}
  Failing.rule(fail);
  return [new Failing(), {}];
}
const PLACES = ['contract', 'rule', 'context', 'locale', 'onFailure'];
const throwers = (value) => [
  () => {
    throw value;
  },
  () => Promise.reject(value),
];

describe.each(Object.entries(MIDDLEWARE))('%s', (_, way) => {
  test.each(PLACES)('hands whatever %s throws to the error handler', async (place) => {
    let fail;
    await using server = await start(way, ...failingIn(place, () => fail()));
    for (const value of VALUES) {
      for (fail of throwers(value)) {
        expect((await send(`${server.url}/things`, json({ name: '' }))).status).toBe(500);
        const [error] = server.errors.splice(0);
        expect(error instanceof Error ? error.cause : error).toBe(value);
      }
    }
    expect(server.handled).toEqual([]);
  });
});

describe.each([
  ['without', (app) => app],
  [
    'with',
    (app) => app.setErrorHandler((error, _request, reply) => reply.code(error?.statusCode ?? 500).send('hidden')),
  ],
])('Fastify %s an error handler', (_, prepare) => {
  const ran = () => 'ran';
  async function answerOf(options, handler, request = json({ name: 'Ada' })) {
    const app = prepare(Fastify()).post('/', options, handler);
    const { statusCode, body } = await app.inject({ url: '/', ...request });
    return { statusCode, body };
  }

  test.each(VALUES)('answers a handler or a hook that throws %o as it does without Proviso', async (value) => {
    const [fail, reject] = throwers(value);
    const routes = [{ handler: fail }, { handler: reject }, { onRequest: reject }, { preValidation: reject }];
    for (const { handler = ran, ...hooks } of routes) {
      const plain = await answerOf(hooks, handler);
      expect(plain.statusCode).toBe(value?.statusCode ?? 500);
      expect(await answerOf({ ...safeParams(Named), ...hooks }, handler)).toEqual(plain);
    }
  });

  test.each(VALUES)('takes its status from %o, wherever that is thrown', async (value) => {
    const [fail] = throwers(value);
    const cases = [...PLACES.map((place) => [place, json({ name: '' })]), ['onFailure', post(JSON_TYPE, '{')]];
    for (const [place, request] of cases) {
      const { statusCode } = await answerOf(safeParams(...failingIn(place, fail)), ran, request);
      expect(statusCode).toBe(value?.statusCode ?? 500);
    }
  });
});
