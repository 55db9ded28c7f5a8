import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { Contract, dependsOn, optional, required, schemaOf, t, toJsonSchema, toMarkdown } from 'proviso';
import { openApi } from 'proviso/openapi';
import { describe, expect, test } from 'vitest';

const text = required.value(t.string);
const integer = required.value(t.integer);
const Locker = Contract.json({ locker: integer });
const Delivery = Contract.json(
  {
    by: optional.maybe(t.enum('post', 'locker', 'hand').default('post')),
    to: dependsOn('by', { post: text, locker: required.object(Locker), null: optional.value(t.null) }),
    gift: optional.value(t.boolean),
    card: dependsOn('gift', { true: text }, { otherwise: optional.value(t.integer) }),
  },
  { unknownKeys: 'reject' },
);
const Payment = Contract.variant('by', { locker: Locker }, { otherwise: Contract.json({ to: text }) });
const Flagged = Contract.variant('gift', [
  Contract.json({ gift: required.value(t.literal(true)), card: text }),
  Contract.json({ gift: required.value(t.literal(false)) }),
]);
const contracts = {
  dependsOn: Delivery,
  partial: Delivery.partial({ deep: true }),
  otherwise: Payment,
  list: Flagged,
  included: Locker.include(Delivery.pick('gift', 'card')),
};

const choices = {
  by: [undefined, null, 'post', 'locker', 'hand', 'air'],
  to: [undefined, null, 'a', {}, { locker: 1 }],
  gift: [undefined, true, false],
  card: [undefined, 'a', 1],
  locker: [undefined, 1],
};
const inputs = Object.entries(choices).reduce(
  (all, [name, values]) =>
    all.flatMap((input) => values.map((value) => (value === undefined ? input : { ...input, [name]: value }))),
  [{}],
);

describe.each([
  ['draft-2020-12', Ajv2020],
  ['draft-07', Ajv],
  ['openapi-3.0', Ajv],
])('Ajv, given the %s export,', (target, Class) => {
  test.each(Object.entries(contracts))('agrees on every input of %s, and takes every output', (_, Composed) => {
    const [takes, gives] = ['input', 'output'].map((io) =>
      new Class({ strict: false }).compile(toJsonSchema(Composed, { target, io })),
    );
    const contract = new Composed();
    const results = inputs.map((input) => contract.call(input));
    expect(new Set(results.map(({ success }) => success)).size).toBe(2);
    expect(inputs.filter((input, at) => takes(input) !== results[at].success)).toEqual([]);
    expect(results.filter(({ success, values }) => success && !gives(values))).toEqual([]);
  });
});

test('a dependent key is exported as if and then, except to OpenAPI 3.0, which has neither', () => {
  expect(toJsonSchema(Delivery).allOf).toContainEqual({
    if: { properties: { gift: { const: true } }, required: ['gift'] },
    // oxlint-disable-next-line unicorn/no-thenable -- the keyword has this name
    then: { properties: { card: { type: 'string' } }, required: ['card'] },
  });
  expect(JSON.stringify(toJsonSchema(Delivery, { target: 'openapi-3.0' }))).not.toMatch(/"(if|then|const)"/);
  expect(toJsonSchema(schemaOf(Delivery))).toEqual(toJsonSchema(Delivery));
});

test('Markdown says which value of the sibling each declaration is for', () => {
  expect(toMarkdown(Delivery)).toMatchInlineSnapshot(`
    "| Key | Required | Requirements | Default |
    | --- | --- | --- | --- |
    | \`by\` | no | must be one of: post, locker, hand; may be null | \`"post"\` |
    | \`to\` | \`by\` = \`post\` / \`by\` = \`locker\` | \`by\` = \`post\`: must be a string / \`by\` = \`locker\`: must be an object / \`by\` = \`null\`: must be null |  |
    | \`to.locker\` | yes | must be an integer |  |
    | \`gift\` | no | must be true or false |  |
    | \`card\` | \`gift\` = \`true\` | \`gift\` = \`true\`: must be a string / \`gift\` ≠ \`true\`: must be an integer |  |
    "
  `);
  expect(toMarkdown(Flagged)).toMatchInlineSnapshot(`
    "| Key | Required | Requirements |
    | --- | --- | --- |
    | \`gift\` | yes | must be one of: true, false |
    | \`card\` | no | must be a string |
    "
  `);
});

test('openApi describes composed contracts in a valid document, with their codes', async () => {
  const routes = Object.entries(contracts).flatMap(([name, contract]) => [
    { method: 'POST', path: `/${name}`, contract, responses: { 204: 'Done.' } },
    { method: 'GET', path: `/${name}`, contract, responses: { 204: 'Done.' } },
  ]);
  const byPath = { method: 'PUT', path: '/by/:by', contract: Delivery, responses: { 204: 'Done.' } };
  const document = openApi({ info: { title: 'Shop', version: '1' }, routes: [...routes, byPath] });
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  const bodyOf = ({ requestBody }) =>
    new Ajv2020({ strict: false }).compile(requestBody.content['application/json'].schema);

  const { post, get } = document.paths['/dependsOn'];
  expect(
    [
      { by: 'locker', to: { locker: 1 } },
      { by: 'locker', to: 'a' },
    ].map((input) => bodyOf(post)(input)),
  ).toEqual([true, false]);
  expect(JSON.stringify(post.responses[422])).toContain('"integer"');
  expect(JSON.stringify(post.responses[422])).not.toContain('"either"');
  expect(get.parameters.find(({ name }) => name === 'card').schema).toEqual({
    anyOf: [{ type: 'string' }, expect.objectContaining({ type: 'integer' })],
  });
  // The sibling is not in the body, so the body may hold any branch.
  expect(bodyOf(document.paths['/by/{by}'].put)({ to: { locker: 1 } })).toBe(true);
});
