import { Readable } from 'node:stream';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import compress from '@fastify/compress';
import formbody from '@fastify/formbody';
import Fastify from 'fastify';
import { Schema, required, t } from 'proviso';
import { safeParams } from 'proviso/fastify';
import { expect, test } from 'vitest';
import { FORM_TYPE, JSON_TYPE, form, json, post, summary } from './support/requests.ts';

const checked = safeParams(Schema.params({ name: required.filled(t.string) }), { maxBodyBytes: 100 });
const ADA = [200, { name: 'Ada' }];
const unread = (app) => app.addContentTypeParser('*', (_request, _payload, done) => done(null));
const PARSERS = [
  ['its own parsers', (app) => app.register(formbody)],
  ['a parser that leaves the body unread', (app) => (app.removeAllContentTypeParsers(), unread(app))],
  [
    'a parser that hands on the stream',
    (app) => (app.removeAllContentTypeParsers(), app.addContentTypeParser('*', async (_request, payload) => payload)),
  ],
];

async function answerOf(app, request) {
  const { statusCode, body } = await app.inject({ url: '/', ...request });
  return summary({ status: statusCode, text: body });
}

test.each(PARSERS)('@fastify/compress unpacks a body for %s', async (_, prepare) => {
  const app = await Fastify().register(compress);
  await prepare(app);
  app.post('/', checked, ({ body }) => body);
  const packed = (encoding, body, type = JSON_TYPE) =>
    answerOf(app, post(type, body, { 'content-encoding': encoding }));
  expect(await packed('gzip', gzipSync('name=Ada'), FORM_TYPE)).toEqual(ADA);
  expect(await packed('br', brotliCompressSync('{"name":"Ada"}'))).toEqual(ADA);
  expect(await packed('gzip', gzipSync('{"name":'))).toEqual([400, ['# malformedBody']]);
  expect(await packed('br', brotliCompressSync('{"name":'))).toEqual([400, ['# malformedBody']]);
  expect(await packed('gzip', 'not packed')).toEqual([400, ['# malformedBody']]);
  expect(await packed('gzip', gzipSync(' '.repeat(5000)))).toEqual([413, ['# bodyTooLarge']]);
  expect(await packed('compress', '{}')).toEqual([415, ['# unsupportedMediaType']]);
});

test.each(PARSERS)("a route's preParsing hook may replace the body for %s", async (_, prepare) => {
  const app = Fastify();
  await prepare(app);
  const preParsing = async (_request, _reply, payload) => {
    const text = Buffer.concat(await payload.toArray()).toString();
    return Readable.from([text.replace('Eve', 'Ada')]);
  };
  app.post('/', { preParsing, ...checked }, ({ body }) => body);
  expect([await answerOf(app, json({ name: 'Eve' })), await answerOf(app, form('name=Eve'))]).toEqual([ADA, ADA]);
});
