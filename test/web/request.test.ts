import { Contract, DefinitionError, Messages, Schema, optional, required, t } from 'proviso';
import de from 'proviso/locales/de';
import { problem, validateRequest } from 'proviso/web';
import { describe, expect, test } from 'vitest';
import { JSON_TYPE, form, json, post } from './support/requests.ts';

const messages = new Messages({ locales: { de } });
const Named = Schema.params({ name: required.filled(t.string) }, { messages });
const request = (init = {}, query = '') => new Request(`http://localhost/${query}`, init);
const german = { 'accept-language': 'de' };

describe('validateRequest', () => {
  test('lets a route parameter win under any of its spellings', async () => {
    const schema = Schema.params({ userId: required.value(t.integer).from('uid') }, { inputKeys: 'snake_case' });
    for (const name of ['userId', 'user_id', 'uid']) {
      const forged = request(json({ userId: 1, user_id: 2, uid: 3 }), '?user_id=4');
      expect((await validateRequest(schema, forged, { params: { [name]: '7' } })).values).toEqual({ userId: 7 });
    }
  });

  test('rejects the unknown keys of the client, but not those of the route', async () => {
    const schema = Schema.params(Named, { unknownKeys: 'reject' });
    const result = await validateRequest(schema, request(json({ name: 'Ada', a: 1 }), '?b=1'), { params: { c: '1' } });
    expect(result.errors().toObject()).toEqual({ a: ['is not allowed'], b: ['is not allowed'] });
  });

  test('keeps __proto__ as an ordinary key', async () => {
    const schema = Schema.json({}, { unknownKeys: 'keep' });
    const { values } = await validateRequest(schema, request(post(JSON_TYPE, '{"__proto__":{"admin":true}}')));
    expect([Object.entries(values), values.admin]).toEqual([[['__proto__', { admin: true }]], undefined]);
  });

  test('coerces no more than the mode of the schema does', async () => {
    const schema = Schema.json({ id: required.value(t.params.integer), page: optional.value(t.integer) });
    const result = await validateRequest(schema, request({}, '?page=2'), { params: { id: '7' } });
    expect([result.values.id, result.errors().toObject()]).toEqual([7, { page: ['must be an integer'] }]);
  });

  test('gives a JSON array to a type that takes one', async () => {
    expect((await validateRequest(t.array(Named), request(json([{ name: 'Ada' }])))).values).toEqual([{ name: 'Ada' }]);
  });

  test('finds the languages of a union in its branches', async () => {
    const result = await validateRequest(t.variant('kind', { named: Named }), request(form('kind=named', german)));
    expect(result.errors().toObject()).toEqual({ name: [de.errors.missing] });
  });

  test('gives each request without a body an input of its own', async () => {
    const counting = Schema.params({ seen: required.value(t.integer) }).before((input) =>
      Object.assign(input, { seen: (input.seen ?? 0) + 1 }),
    );
    for (const _ of [1, 2]) expect((await validateRequest(counting, request())).values).toEqual({ seen: 1 });
  });

  test('ends the query at a fragment', async () => {
    expect((await validateRequest(Named, request({}, '?name=A?da#x'))).values).toEqual({ name: 'A?da' });
  });

  test('returns a copy of the context, from a schema and for a refused body too', async () => {
    const context = { user: 'Ada' };
    for (const init of [json({ name: 'Ada' }), post(JSON_TYPE, '{')]) {
      const result = await validateRequest(Named, request(init), { context });
      expect(result.context).toEqual(context);
      expect(result.context).not.toBe(context);
    }
  });

  test('lets the members of an array overlap', async () => {
    const order: string[] = [];
    class Tagged extends Contract.params({ tags: required.array(t.string) }) {}
    Tagged.rule('tags').each(async ({ value }) => {
      order.push(value);
      await Promise.resolve();
      order.push(value);
    });
    await validateRequest(new Tagged(), request({}, '?tags=a&tags=b'), { concurrency: 2 });
    expect(order).toEqual(['a', 'b', 'a', 'b']);
  });

  test('joins a character that is split between chunks', async () => {
    const body = ReadableStream.from([...Buffer.from('{"name":"Zoë"}')].map((byte) => Uint8Array.of(byte)));
    const result = await validateRequest(Named, request({ ...post(JSON_TYPE, body), duplex: 'half' }));
    expect(result.values).toEqual({ name: 'Zoë' });
  });

  test('counts a body that breaks off as malformed', async () => {
    const body = new ReadableStream({ pull: (controller) => controller.error(new Error('reset')) });
    expect(problem(await validateRequest(Named, request({ ...form(body), duplex: 'half' }))).status).toBe(400);
  });

  test("rejects with the reason of the request's signal", async () => {
    await expect(validateRequest(Named, request({ signal: AbortSignal.abort('gone') }))).rejects.toBe('gone');
  });

  test('says so when the body has been read already', async () => {
    const used = request(json({}));
    await used.text();
    await expect(validateRequest(Named, used)).rejects.toThrow('request.clone()');
  });
});

describe('problem', () => {
  test('escapes each pointer, for JSON Pointer and then for a URI fragment', async () => {
    const result = Schema.json({}, { unknownKeys: 'reject' }).call({ 'a/b~1': 1, 'ü #%': 1, '': 1, '\uD800': 1 });
    const { errors } = await problem(result).json();
    expect(errors.map(({ pointer }) => pointer)).toEqual(['#/a~1b~01', '#/%C3%BC%20%23%25', '#/', '#/%EF%BF%BD']);
  });

  test('reads in the locale and the form that it is given', async () => {
    const response = problem(Named.call({}), { locale: 'de-CH', full: true });
    expect(response.headers.get('Content-Language')).toBe('de');
    expect((await response.json()).errors[0].detail).toBe(`name ${de.errors.missing}`);
  });

  test('names each language when a nested schema lacks the wanted one', () => {
    const inner = Schema.params(Named, { messages: new Messages() });
    const result = Named.extend({ inner: required.object(inner) }).call({ inner: {} }, { locale: 'de' });
    expect(problem(result).headers.get('Content-Language')).toBe('de, en');
  });

  test('takes the status from base errors only', () => {
    class Upload extends Contract.params(Named) {}
    Upload.rule('name', ({ value, key, base }) => (value === 'base' ? base : key).failure({ code: 'bodyTooLarge' }));
    expect(['base', 'key'].map((name) => problem(new Upload().call({ name })).status)).toEqual([413, 422]);
  });

  test('refuses a result that passed', () => {
    expect(() => problem(Named.call({ name: 'Ada' }))).toThrow(DefinitionError);
  });
});
