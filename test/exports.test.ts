import { Contract, Messages, Schema, optional, predicate, required, t, toJsonSchema, toMarkdown } from 'proviso';
import de from 'proviso/locales/de';
import { describe, expect, test } from 'vitest';

const code = t.string.meta({ description: 'Of the type', example: 'A1' });
const keys = {
  id: required.filled(code, { maxSize: 5 }),
  other: optional.maybe(code).meta({ description: 'Of the key' }),
  count: optional.value(t.integer.default(1), { gt: 0 }),
  rows: required.array({ day: required.value(t.date) }),
};
const schema = Schema.json(keys);
const bare = (type, options?) => {
  const { $schema: _, ...rest } = toJsonSchema(type, options);
  return rest;
};

test("info() is plain data, in which a key's annotations win over its type's", () => {
  expect(schema.info()).toMatchObject({
    type: 'object',
    keys: {
      id: {
        type: 'string',
        required: true,
        filled: true,
        predicates: { maxSize: 5 },
        meta: { description: 'Of the type', example: 'A1' },
      },
      other: { required: false, nullable: true, meta: { description: 'Of the key', example: 'A1' } },
      count: { default: 1 },
      rows: { type: 'array', member: { keys: { day: { type: 'date' } } } },
    },
  });
  expect(Contract.json(keys).info()).toEqual(schema.info());
});

describe('toJsonSchema', () => {
  test('describes a schema, with its annotations', () => {
    expect(toJsonSchema(schema)).toEqual({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      type: 'object',
      properties: {
        id: { type: 'string', minLength: 1, maxLength: 5, description: 'Of the type', examples: ['A1'] },
        other: { type: ['string', 'null'], description: 'Of the key', examples: ['A1'] },
        count: { type: 'integer', exclusiveMinimum: 0, default: 1 },
        rows: {
          type: 'array',
          items: { type: 'object', properties: { day: { type: 'string', format: 'date' } }, required: ['day'] },
        },
      },
      required: ['id', 'rows'],
    });
    expect(toJsonSchema(Contract.json(keys))).toEqual(toJsonSchema(schema));
  });

  test('can describe the output, where defaults are present and unknown keys are not', () => {
    expect(toJsonSchema(schema, { io: 'output' })).toMatchObject({
      required: ['id', 'count', 'rows'],
      additionalProperties: false,
    });
  });

  test('speaks the older dialects', () => {
    const pair = t.tuple(t.number.constrained({ gt: 0 }).maybe(), t.literal('a'));
    expect(bare(pair, { target: 'draft-07' }).items).toEqual([
      { type: ['number', 'null'], exclusiveMinimum: 0 },
      { type: 'string', const: 'a' },
    ]);
    expect(toJsonSchema(pair, { target: 'openapi-3.0' })).toEqual({
      type: 'array',
      minItems: 2,
      maxItems: 2,
      items: {
        anyOf: [
          { type: 'number', nullable: true, minimum: 0, exclusiveMinimum: true },
          { type: 'string', enum: ['a'] },
        ],
      },
    });
  });

  test('leaves out what it cannot say, also under not', () => {
    const mine = predicate('mine', () => false);
    expect(bare(t.string.constrained(mine, { not: mine }, { format: /a/i }))).toEqual({ type: 'string' });
    expect(bare(t.number.constrained({ multipleOf: 0.01 }))).toEqual({ type: 'number' });
  });

  test("allows the '' that a branch treats as missing", () => {
    const { properties } = toJsonSchema({ a: optional.value(t.lazy(() => t.either(t.integer.emptyAsMissing()))) });
    expect(properties.a.anyOf).toContainEqual({ const: '' });
  });

  test('gives filled and minSize one bound', () => {
    expect(bare({ a: required.filled(t.string, { minSize: 2 }) }).properties.a).toEqual({
      type: 'string',
      minLength: 2,
    });
  });

  test('refers to a recursive type', () => {
    const node = t.object({ next: optional.value(t.lazy(() => node)) });
    const [name] = Object.keys(bare(node).$defs);
    const next = { type: 'object', properties: { next: { $ref: `#/$defs/${name}` } } };
    expect(bare(node)).toEqual({ ...next, $defs: { [name]: next } });
  });

  describe('names a definition by what it says', () => {
    const tree = (leaf, meta = {}) => {
      const inner = t.object({ leaf: required.value(leaf), up: optional.value(t.lazy(() => node)) });
      const node = Schema.json({ down: optional.array(t.lazy(() => inner)) }).meta(meta);
      return node;
    };
    const names = (type, options?) => {
      const { $defs, definitions } = toJsonSchema(type, options);
      return Object.keys($defs ?? definitions).sort();
    };

    test('so the same type has the same names wherever it stands', () => {
      const lazy = tree(t.string);
      expect(names({ a: required.value(t.lazy(() => lazy)) })).toEqual(names(tree(t.string)));
      expect(names(tree(t.string))).toHaveLength(2);
    });

    test('so different exports share none, even if they differ only further in', () => {
      const all = [
        names(tree(t.string)),
        names(tree(t.integer)),
        names(tree(t.string), { io: 'output' }),
        names(tree(t.string), { target: 'draft-07' }),
        names(tree(t.string, { id: 'Tree' })),
        names(tree(t.integer, { id: 'Tree' })),
      ].flat();
      expect(new Set(all).size).toBe(12);
    });

    test('after its id, in characters that a reference can hold', () => {
      expect(names(tree(t.string, { id: 'a/b c' }))[0]).toMatch(/^a_b_c_\w+$/);
    });
  });

  test('gives objects that can be changed without harm to the next export', () => {
    const type = { a: required.value(t.decimal), b: required.filled(t.any) };
    const before = JSON.stringify(toJsonSchema(type));
    const { a, b } = toJsonSchema(type).properties;
    a.anyOf[0].type = 'changed';
    b.not.enum.length = 0;
    expect(JSON.stringify(toJsonSchema(type))).toBe(before);
  });
});

describe('toMarkdown', () => {
  test('lists each key with its requirements and annotations', () => {
    expect(toMarkdown(schema).split('\n')).toEqual([
      '| Key | Required | Requirements | Default | Description | Example |',
      '| --- | --- | --- | --- | --- | --- |',
      '| `id` | yes | must be a string; must be at most 5 characters; must be filled |  | Of the type | `"A1"` |',
      '| `other` | no | must be a string; may be null |  | Of the key | `"A1"` |',
      '| `count` | no | must be an integer; must be greater than 0 | `1` |  |  |',
      '| `rows` | yes | must be an array |  |  |  |',
      '| `rows.*` |  | must be an object |  |  |  |',
      '| `rows.*.day` | yes | must be a date such as 2024-01-31 |  |  |  |',
      '',
    ]);
  });

  test('names keys as the input does, and finds their labels by the declared name', () => {
    const messages = new Messages({ locales: { en: { keys: { firstName: { label: 'Given name' } } } } });
    const person = Schema.json({ firstName: required.value() }, { inputKeys: 'snake_case', messages });
    expect(toMarkdown(person)).toContain('| `first_name` Given name |');
  });

  test('keeps names, labels and descriptions as text', () => {
    const meta = { title: '*b*', description: '<img src=x> | [a](b)\n# c &amp;' };
    expect(toMarkdown({ 'a|`b': required.value().meta(meta) }).split('\n')[2]).toBe(
      '| `` a\\|`b `` \\*b\\* | yes |  | &lt;img src=x&gt; \\| \\[a\\](b) # c &amp;amp; |',
    );
  });
});

test('both exports carry localized labels and descriptions', () => {
  const messages = new Messages({
    locales: [{ de }, { de: { keys: { 'rows.day': { label: 'Tag', description: 'Wann' } } } }],
  });
  const localized = Schema.json(keys, { messages });
  expect(toJsonSchema(localized, { locale: 'de' }).properties.rows.items.properties.day).toMatchObject({
    title: 'Tag',
    description: 'Wann',
  });
  expect(toMarkdown(localized, { locale: 'de' })).toMatch(/`rows\.\*\.day` Tag \| ja \|.*\| Wann \|/);
});
