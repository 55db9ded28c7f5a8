import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fastifyMultipart from '@fastify/multipart';
import fileUpload from 'express-fileupload';
import formidable from 'formidable';
import multer from 'multer';
import { DefinitionError, Schema, optional, t } from 'proviso';
import { afterAll, describe, expect, test } from 'vitest';
import { multipart, send, summary } from './support/requests.ts';
import { start, withExpress, withExpress4, withFastify, withHono } from './support/servers.ts';

const folder = mkdtempSync(join(tmpdir(), 'proviso-uploads-'));
afterAll(() => rmSync(folder, { recursive: true }));

const image = { maxSize: 8, mimeType: ['image/png'] };
const Album = Schema.params({
  year: optional.value(t.integer),
  photo: optional.value(t.file, image),
  scans: optional.array(t.file.constrained(image)),
  pages: optional.array({ title: optional.value(t.string), scan: optional.value(t.file, image) }),
});
const Titled = Schema.params({ year: optional.value(t.integer) });
const png = (name, content = 'PNG') => [name, content, 'a.png', 'image/png'];
const PNG = 'a.png image/png 3';

/** Middleware that parses with formidable, and lets `place` put the outcome on the request. */
const viaFormidable = (place) => (request, _response, next) =>
  formidable({ uploadDir: folder, allowEmptyFiles: true, minFileSize: 0 }).parse(request, (error, fields, files) => {
    Object.assign(request, place(fields, files));
    next(error);
  });
const plugged = (options) => withFastify((app) => app.register(fastifyMultipart, options));
const onDisk = multer({ dest: folder });
const fields = ['photo', 'scans', 'scans[]', 'pages[0][scan]'].map((name) => ({ name }));

const ANY_FIELD = {
  'multer.any()': withExpress(multer().any()),
  'multer.any() on disk, in Express 4': withExpress4(onDisk.any()),
  'multer.fields()': withExpress(multer().fields(fields)),
  'multer.fields() on disk': withExpress(onDisk.fields(fields)),
  'express-fileupload': withExpress(fileUpload()),
  'express-fileupload on disk': withExpress(fileUpload({ useTempFiles: true, tempFileDir: folder })),
  'formidable, in body and files': withExpress(viaFormidable((body, files) => ({ body, files }))),
  'formidable, in fields and files': withExpress(viaFormidable((texts, files) => ({ fields: texts, files }))),
  'formidable, with the files in the body too': withExpress(
    viaFormidable((texts, files) => ({ body: { ...texts, ...files }, files })),
  ),
  '@fastify/multipart, attached': plugged({ attachFieldsToBody: true }),
  '@fastify/multipart, unattached': plugged({}),
  "Hono's parseBody()": withHono((request) => request.parseBody({ all: true, dot: true })),
};
const ONE_FIELD = {
  'multer.single()': withExpress(multer().single('photo')),
  'multer.single() on disk': withExpress(onDisk.single('photo')),
  'multer.array()': withExpress(multer().array('photo')),
  'express-fileupload with parseNested': withExpress(fileUpload({ parseNested: true })),
};

async function answer(way, schema, ...parts) {
  await using server = await start(way, schema);
  return summary(await send(`${server.url}/things`, multipart(...parts)));
}

describe.each(Object.entries({ ...ANY_FIELD, ...ONE_FIELD }))('behind %s', (_, way) => {
  test('a file reaches the handler with its name, type and content', async () => {
    await using server = await start(way, Album);
    const response = await send(`${server.url}/things`, multipart(['year', '1999'], png('photo')));
    expect(summary(response)).toEqual([200, { year: 1999, photo: PNG }]);
    expect(await server.handled[0].photo.text()).toBe('PNG');
  });

  test('its size and its type are checked', async () => {
    expect(await answer(way, Album, png('photo', '123456789'))).toEqual([422, ['#/photo maxSize']]);
    expect(await answer(way, Album, ['photo', 'x', 'a.exe', 'text/plain'])).toEqual([422, ['#/photo mimeType']]);
  });

  test('a form may have no file, or no part at all', async () => {
    const unchosen = ['photo', '', '', 'application/octet-stream'];
    expect(await answer(way, Album, ['year', '1'], unchosen)).toEqual([200, { year: 1 }]);
    expect(await answer(way, Album, ['year', '1'])).toEqual([200, { year: 1 }]);
    expect(await answer(way, Album)).toEqual([200, {}]);
  });

  test('a file that is not declared is dropped or rejected', async () => {
    expect(await answer(way, Titled, png('photo'))).toEqual([200, {}]);
    const strict = Schema.params(Titled, { unknownKeys: 'reject' });
    expect(await answer(way, strict, png('photo'))).toEqual([422, ['#/photo unknownKey']]);
  });

  test('texts cannot pass for a file on the server', async () => {
    const record = { path: import.meta.filename, originalname: 'a.png', mimetype: 'image/png', size: '1' };
    const parts = Object.entries(record).map(([name, value]) => [`photo[${name}]`, value]);
    expect(await answer(way, Album, ...parts)).toEqual([422, ['#/photo file']]);
  });
});

describe.each(Object.entries(ANY_FIELD))('behind %s', (_, way) => {
  test.each(['scans', 'scans[]'])('each file of the list %s is checked', async (name) => {
    expect(await answer(way, Album, png(name))).toEqual([200, { scans: [PNG] }]);
    expect(await answer(way, Album, png(name), png(name))).toEqual([200, { scans: [PNG, PNG] }]);
    const large = png(name, '123456789');
    expect(await answer(way, Album, large, large)).toEqual([422, ['#/scans/0 maxSize', '#/scans/1 maxSize']]);
  });

  test('a file joins the texts of its row', async () => {
    const row = [['pages[0][title]', 'One'], png('pages[0][scan]')];
    expect(await answer(way, Album, ...row)).toEqual([200, { pages: [{ title: 'One', scan: PNG }] }]);
  });

  test('files count towards maxFields', async () => {
    const few = Schema.params(Album, { maxFields: 2 });
    expect(await answer(way, few, png('scans'), png('scans'), png('scans'))).toEqual([422, ['# tooManyFields']]);
  });
});

test("under 'keyValues', the size of a file is checked", async () => {
  const way = plugged({ attachFieldsToBody: 'keyValues' });
  const sized = Titled.extend({ photo: optional.value(t.file, { maxSize: 8 }) });
  expect(await answer(way, sized, ['year', '1'], png('photo'))).toEqual([200, { year: 1, photo: 'blob  3' }]);
  expect(await answer(way, sized, ['year', '1'])).toEqual([200, { year: 1 }]);
  expect(await answer(way, sized, png('photo', '123456789'))).toEqual([422, ['#/photo maxSize']]);
});

test.each([
  ['file', withExpress(fileUpload({ limits: { fileSize: 4 } })), png('photo', '123456789')],
  ['text', plugged({ attachFieldsToBody: true, limits: { fieldSize: 2 } }), ['year', '1999']],
])('a %s that the parser has cut short is too large', async (_, way, part) => {
  expect(await answer(way, Album, part)).toEqual([413, ['# bodyTooLarge']]);
});

const elsewhere = {
  _handleFile: (_request, { stream }, done) => stream.resume().on('end', () => done(null, { key: 'remote' })),
};
const dropFiles = withFastify(async (app) => {
  await app.register(fastifyMultipart);
  app.addHook('preValidation', async (request) => {
    for await (const file of request.files()) await file.toBuffer();
    request.body = {};
  });
});

test.each([
  ['multer with a remote store', withExpress(multer({ storage: elsewhere }).any()), 'neither in memory nor on disk'],
  [
    'an onFile that drains the file',
    plugged({ attachFieldsToBody: true, onFile: ({ file }) => file.toArray() }),
    'neither in memory',
  ],
  ["'keyValues'", plugged({ attachFieldsToBody: 'keyValues' }), 'attachFieldsToBody: true'],
  ['a parser that keeps the files to itself', withExpress(viaFormidable((body) => ({ body }))), 'Set request.files'],
  ['a hook that keeps the files to itself', dropFiles, 'Set request.files'],
  [
    'a file without its field',
    withExpress(viaFormidable((body, files) => ({ body, file: files.photo[0] }))),
    'which field',
  ],
])('with %s, only a schema that takes files is an error', async (_, way, cure) => {
  await using server = await start(way, Album);
  expect((await send(`${server.url}/things`, multipart(png('photo')))).text).toContain(cure);
  expect([server.errors, server.handled]).toEqual([[expect.any(DefinitionError)], []]);
  expect(await answer(way, Titled, png('photo'))).toEqual([200, {}]);
});

test("a binary file that Hono's text() has spoilt is an error", async () => {
  await using server = await start(
    withHono((request) => request.text()),
    Album,
  );
  const request = multipart(png('photo', 'ÿ'));
  const response = await send(`${server.url}/things`, {
    ...request,
    body: Buffer.from(request.body.toString(), 'latin1'),
  });
  // Hono 5 keeps the bytes.
  expect(response.text).toMatch(/read as text|"a.png image\/png 1"/);
});
