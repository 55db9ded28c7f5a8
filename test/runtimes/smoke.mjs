// What must work on every runtime. It uses nothing but the package, Hono and the web's own APIs.
import { Hono } from 'hono';
import { Contract, Messages, optional, required, t } from 'proviso';
import { safeParams } from 'proviso/hono';
import de from 'proviso/locales/de';
import { problem, validateRequest } from 'proviso/web';

/** Three times as many as make a schema hot, so that it is compiled, or falls back where that is forbidden. */
const CALLS = 300;

function same(what, actual, expected) {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  if (got !== wanted) throw new Error(`${what}: expected ${wanted}, got ${got}`);
}

class Order extends Contract.configure({ messages: new Messages({ locales: { de } }) }).params({
  name: required.filled(t.string),
  day: optional.value(t.date),
  items: optional.array({ price: required.value(t.decimal, { gt: 0 }) }),
  note: optional.value(t.file, { maxSize: 10 }),
}) {
  static {
    this.rule('name', async ({ value, key }) => value === 'taken' && key.failure('is taken'));
  }
}
const order = new Order();

const post = (body, headers) => new Request('http://localhost/?day=2024-01-31', { method: 'POST', body, headers });
const json = { 'content-type': 'application/json' };
const gzip = (text) => new Response(new Response(text).body.pipeThrough(new CompressionStream('gzip'))).arrayBuffer();
const day = '2024-01-31T00:00:00.000Z';

async function calls() {
  for (let call = 0; call < CALLS; call++) {
    const passed = await order.callAsync({ name: 'Ada', day: '31 Jan 2024', items: [{ price: '1.50' }], admin: 1 });
    same('values', [passed.success, passed.values], [true, { name: 'Ada', day, items: [{ price: '1.5' }] }]);
    const failed = await order.callAsync({ name: 'taken', items: [{}] }, { locale: 'de' });
    same('errors', failed.errors().toObject(), { 'items.0.price': [de.errors.missing], name: ['is taken'] });
  }
}

async function bodies() {
  const valuesOf = async (request) => (await validateRequest(order, request)).unwrap();
  const form = new URLSearchParams('name=Zoë&items[0][price]=2');
  same('form', await valuesOf(post(form)), { name: 'Zoë', day, items: [{ price: '2' }] });
  const packed = post(await gzip('{"name":"Ada"}'), { ...json, 'content-encoding': 'gzip' });
  same('gzip', await valuesOf(packed), { name: 'Ada', day });

  const upload = new FormData();
  upload.append('name', 'Ada');
  upload.append('note', new File(['hello'], 'note.txt'));
  same('file', await (await valuesOf(post(upload))).note.text(), 'hello');

  const parts = [
    'name="name"\r\n\r\nAda',
    'name="note"; filename=""\r\nContent-Type: application/octet-stream\r\n\r\n',
  ];
  const unchosen = `${parts.map((part) => `--Edge\r\nContent-Disposition: form-data; ${part}\r\n`).join('')}--Edge--\r\n`;
  const multipart = { 'content-type': 'multipart/form-data; boundary=Edge' };
  same('empty file input', await valuesOf(post(unchosen, multipart)), { name: 'Ada', day });

  const dotNet = [
    'A preamble.',
    '\r\nContent-Type: text/plain; charset=utf-8\r\nContent-Disposition: form-data; name=name\r\n\r\nZoë',
    "\r\nContent-Disposition: form-data; name=note; filename=a.txt; filename*=utf-8''%C3%A4.txt\r\n\r\nhello",
    '--\r\nAn epilogue.',
  ];
  const { name, note } = await valuesOf(post(dotNet.join('\r\n--Edge'), multipart));
  same('multipart from .NET', [name, note.name, await note.text()], ['Zoë', 'ä.txt', 'hello']);
}

async function refusals() {
  const statusOf = async (request) => problem(await validateRequest(order, request, { maxBodyBytes: 100 })).status;
  const gzipped = { ...json, 'content-encoding': 'gzip' };
  same('broken JSON', await statusOf(post('{', json)), 400);
  same('broken gzip', await statusOf(post('{}', gzipped)), 400);
  same('large body', await statusOf(post(' '.repeat(101), json)), 413);
  same('large when unpacked', await statusOf(post(await gzip(' '.repeat(9999)), gzipped)), 413);
  same('foreign body', await statusOf(post('name')), 415);
}

async function hono() {
  const app = new Hono().post('/', safeParams(order), (c) => c.json(c.var.safeParams));
  same('Hono', await (await app.fetch(post('{"name":"Ada"}', json))).json(), { name: 'Ada', day });
  const { status, headers } = await app.fetch(post('{}', { ...json, 'accept-language': 'de' }));
  same('problem', [status, headers.get('content-language'), headers.get('vary')], [422, 'de', 'Accept-Language']);
}

/** Throws unless everything works. */
export async function test() {
  for (const check of [calls, bodies, refusals, hono]) await check();
}
