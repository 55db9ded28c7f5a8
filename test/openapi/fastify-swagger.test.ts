import swagger from '@fastify/swagger';
import Fastify from 'fastify';
import { Contract, Schema, optional, required, t } from 'proviso';
import { safeParams } from 'proviso/fastify';
import { describe, expect, test } from 'vitest';
import { codeOf, expectValid, info, jsonOf, ref } from './support.ts';

const Category = t
  .object({ name: required.filled(t.string), parent: optional.maybe(t.lazy(() => Category)) })
  .meta({ id: 'Category' });
class Product extends Contract.params({
  id: required.value(t.integer, { gt: 0 }),
  price: required.maybe(t.decimal),
  stock: optional.maybe(t.integer),
  category: optional.value(Category),
  size: optional.value(t.variant('unit', { box: { sides: required.value(t.tuple(t.number, t.number)) }, none: {} })),
  dryRun: optional.value(t.boolean),
}) {}
const search = Schema.params({
  q: required.filled(t.string).meta({ description: 'Words' }),
  near: optional.object({ city: required.value(t.string) }),
  within: optional.maybe(Category),
});
const echo = (request) => request.body;

async function appWith(options) {
  const app = Fastify();
  await app.register(swagger, options);
  app.addSchema({ $id: 'Saved', type: 'object', additionalProperties: true });
  const checked = safeParams(new Product(), { document: { query: ['dryRun'], codes: ['taken'] } });
  const schema = { summary: 'Save', response: { 200: { $ref: 'Saved#' } } };
  await app.register(async (shop) => shop.put('/products/:id(^\\d+)', { ...checked, schema }, echo), {
    prefix: '/:shop',
  });
  app.get('/search', safeParams(search, { document: true }), echo);
  app.post('/photos', safeParams(Schema.params({ photo: required.value(t.file) }), { document: true }), echo);
  app.post(
    '/each',
    safeParams(() => new Product(), { document: { contract: Product } }),
    echo,
  );
  const secret = safeParams(Schema.json({}).meta({ id: 'Secret' }), { document: true });
  app.post('/hidden', { ...secret, schema: { hide: true } }, echo);
  app.post('/plain', safeParams(search), echo);
  return app.ready();
}

describe.each(['3.0.3', '3.1.0'])('in OpenAPI %s', async (openapi) => {
  const app = await appWith({ openapi: { openapi, info } });
  const { paths, components } = app.swagger();
  const save = paths['/{shop}/products/{id}'].put;
  const places = ({ parameters }) => parameters.map((each) => `${each.in} ${each.name}${each.required ? '' : '?'}`);

  test('the document is valid', () => expectValid(app.swagger()));

  test('the keys are parameters and a body, and a recursive type is a component', () => {
    expect(places(save)).toEqual(['query dryRun?', 'path shop', 'path id']);
    const { properties, required: needed } = jsonOf(save.requestBody);
    expect([Object.keys(properties), needed]).toEqual([['price', 'stock', 'category', 'size'], ['price']]);
    expect(properties.stock).toEqual(
      openapi === '3.1.0' ? { type: ['integer', 'null'] } : { type: 'integer', nullable: true },
    );
    expect(properties.category).toEqual(ref('Category'));
    expect(components.schemas.Category.properties.parent.anyOf[0]).toEqual(ref('Category'));
    expect(Object.keys(paths['/photos'].post.requestBody.content)).toEqual(['multipart/form-data']);
    expect(jsonOf(paths['/each'].post.requestBody).required).toEqual(['id', 'price']);
  });

  test('an object in the query is spelt as it is read', async () => {
    const { get } = paths['/search'];
    expect(places(get)).toEqual(['query q', 'query near[city]?', 'query within[name]?', 'query within[parent]?']);
    expect(get.parameters[0].description).toBe('Words');
    expect((await app.inject('/search?q=a&near[city]=Ulm')).json()).toEqual({ q: 'a', near: { city: 'Ulm' } });
  });

  test("the problem responses stand beside the route's own schema", () => {
    expect(save.summary).toBe('Save');
    expect(Object.keys(save.responses)).toEqual(['200', '400', '413', '415', '422']);
    expect(codeOf(save.responses[422]).enum).toEqual(expect.arrayContaining(['decimal', 'gt', 'taken']));
    expect(Object.keys(paths['/search'].get.responses)).toEqual(['200', '422']);
  });

  test('nothing shows of a hidden route, or of a contract without the option', () => {
    expect([paths['/hidden'], components.schemas.Secret, paths['/plain'].post.requestBody]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });

  const put = async (body) => (await app.inject({ method: 'PUT', url: '/a/products/7', body })).json();

  test('null stays null, and a long decimal arrives whole', async () => {
    expect(await put({ price: null, stock: null })).toEqual({ id: 7, price: null, stock: null });
    expect((await put({ price: '12345678901234567.123456789' })).price).toBe('12345678901234567.123456789');
  });

  test('a failure is answered by Proviso', async () => {
    expect((await put({ stock: [] })).errors.map(({ code }) => code)).toEqual(['missing', 'integer']);
  });
});

test('the option does no harm without @fastify/swagger', async () => {
  const app = Fastify().get('/', safeParams(search, { document: true }), echo);
  expect((await app.inject('/?q=a')).json()).toEqual({ q: 'a' });
});

test('mistakes get an error that names the cure', async () => {
  const swagger2 = await appWith({});
  expect(() => swagger2.swagger()).toThrow('Register @fastify/swagger with { openapi');
  expect(() => safeParams(() => search, { document: true })).toThrow('document: { contract: SignUp }');
  expect(() => safeParams(search, { document: { querry: [] } })).toThrow('Unknown setting of document: "querry"');
  expect(() => safeParams(search, { document: 'yes' })).toThrow('document must be true, false, or an object');
});
