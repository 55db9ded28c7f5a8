import de from 'proviso/locales/de';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { MIB, TABLE, Thing, ada, messages, packed, padded } from './support/agreement.ts';
import { FORM_TYPE, JSON_TYPE, json, post, send, summary } from './support/requests.ts';
import { PARSED, PLUGGED, UNREAD, start } from './support/servers.ts';

describe.each(Object.entries({ ...UNREAD, ...PLUGGED, ...PARSED }))('%s', (name, way) => {
  let server;
  beforeAll(async () => void (server = await start(way, new Thing(), {}, { messages, vary: 'Origin' })));
  afterAll(() => server[Symbol.asyncDispose]());

  test.each(TABLE.filter((row) => !row[4]?.test(name)))('%s', async (_, path, request, expected) => {
    server.handled.length = 0;
    expect(summary(await send(`${server.url}/things${path}`, request))).toEqual(expected);
    expect(server.handled).toHaveLength(expected[0] === 200 ? 1 : 0);
  });

  test.each([
    [422, 'Unprocessable Content', '#/id', 'integer', json({ id: 'secret' })],
    [400, 'Bad Request', '#', 'malformedBody', post(JSON_TYPE, '{secret')],
    [413, 'Content Too Large', '#', 'bodyTooLarge', padded(MIB + 1)],
    [415, 'Unsupported Media Type', '#', 'unsupportedMediaType', post('text/secret', 'secret')],
  ])('answers %i in the language of the reader, without the input', async (status, title, pointer, code, request) => {
    const headers = { ...request.headers, 'accept-language': 'fr, de-CH;q=0.8, en;q=0.5' };
    const response = await send(`${server.url}/things`, { ...request, headers });
    const detail = de.errors[code]
      .replace('{{num}}', MIB)
      .replace('{{list}}', `${JSON_TYPE}, ${FORM_TYPE}, multipart/form-data`);
    expect(JSON.parse(response.text)).toEqual({
      type: 'about:blank',
      title,
      status,
      errors: [{ pointer, code, detail }],
    });
    expect(response.headers).toMatchObject({
      'content-type': 'application/problem+json',
      'content-language': 'de',
      vary: 'Origin, Accept-Language',
    });
  });

  test.skipIf(/Fastify with|hook/.test(name))(
    'offers the encodings that it takes, and only when it refuses one',
    async () => {
      const offerFor = async (request) => (await send(`${server.url}/things`, request)).headers['accept-encoding'];
      expect(await offerFor(packed('compress', ada))).toBe('identity, gzip, deflate');
      expect(await offerFor(post('application/xml', '<a/>'))).toBeUndefined();
    },
  );

  test('names the default language when it has none of the wanted ones', async () => {
    const { headers, text } = await send(`${server.url}/things?id=x`, { headers: { 'accept-language': 'fr' } });
    expect([headers['content-language'], JSON.parse(text).errors[0].detail]).toEqual(['en', 'must be an integer']);
  });
});
