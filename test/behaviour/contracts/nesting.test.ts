import { Contract, Messages, optional, required, t } from 'proviso';
import de from 'proviso/locales/de';
import { expect, test } from 'vitest';
import { errorsOf, hintsOf, textsOf } from '../../support/read.ts';

class Note extends Contract.params({
  body: optional.value(t.string),
  attachment: optional.value(t.string),
  size: optional.value(t.integer, { gt: 0 }),
}) {
  static {
    this.rule(
      ['body', 'attachment'],
      ({ has, base }) => has('body') || has('attachment') || base.failure({ code: 'needsContent' }),
    );
  }
}
const messages = new Messages({ locales: [{ de }, { de: { errors: { needsContent: 'braucht Text oder Anhang' } } }] });
const holding = (type, config?) => new (Contract.json({ v: required.value(type) }, config))();
const bad = { size: 'x' };

test.each([
  ['a key', Note, bad, 'v'],
  ['an instance', new Note(), bad, 'v'],
  ['an array', t.array(Note), [{ body: 'a' }, bad], 'v.1'],
  ['a record', t.record(t.string, Note), { de: bad }, 'v.de'],
  ['a tuple', t.tuple(t.string, Note), ['a', bad], 'v.1'],
  ['a variant', t.variant('type', { note: Note, other: {} }), { type: 'note', ...bad }, 'v'],
  ['plain keys', { inner: required.object(Note) }, { inner: bad }, 'v.inner'],
  ['a lazy type', t.lazy(() => Note), bad, 'v'],
  ['a type with hooks', t.object(Note).maybe().after(Object.keys), bad, 'v'],
  ['another contract', Contract.json({ inner: required.object(Note) }), { inner: bad }, 'v.inner'],
])(
  "a contract in %s brings its rules, with errors and hints under its path, in the reader's language",
  async (_, type, v, path) => {
    const parent = holding(type, { messages });
    for (const result of [parent.call({ v }), await parent.callAsync({ v }, { concurrency: 3 })]) {
      expect(errorsOf(result)).toEqual([`${path}.size:integer`, `${path}:needsContent`]);
      expect(hintsOf(result)).toEqual([`${path}.size:gt`]);
      expect(textsOf(result, { locale: 'de' })[1]).toBe('braucht Text oder Anhang');
    }
  },
);

test('a nested contract keeps its own mode, and runs no rule on what is no object', () => {
  expect(
    holding(Note)
      .call({ v: { body: 'a', size: '1' } })
      .unwrap(),
  ).toEqual({ v: { body: 'a', size: 1 } });
  expect(errorsOf(holding(Note).call({ v: 3 }))).toEqual(['v:object']);
  expect(errorsOf(holding(t.object(Note).maybe()).call({ v: null }))).toEqual([]);
});

test('a nested contract keeps its own messages', () => {
  const Own = Note.configure({ messages: new Messages({ locales: { en: { errors: { needsContent: 'is empty' } } } }) });
  expect(textsOf(holding(Own, { messages }).call({ v: {} }))).toEqual(['is empty']);
});

test('nested rules run first, share the context, and count for ifValid', () => {
  class Inner extends Contract.json({ n: required.value(t.integer) }) {
    static {
      this.rule('n', ({ value, key, context, path }) => {
        context.seen.push(path.join());
        if (value < 0) key.failure('negative');
      });
    }
  }
  class Outer extends Contract.json({ a: required.object(Inner), b: required.object(Inner) }) {
    static {
      for (const name of ['a', 'b'])
        this.rule(name)
          .ifValid()
          .validate(({ context }) => context.seen.push(name));
    }
  }
  expect(new Outer().call({ a: { n: -1 }, b: { n: 1 } }, { context: { seen: [] } }).context.seen).toEqual([
    'n',
    'n',
    'b',
  ]);
});

test('a contract can hold itself', () => {
  class Category extends Contract.json({
    name: required.value(t.string),
    children: optional.array(t.lazy(() => Category)),
  }) {
    static {
      this.rule('name').validate({ maxSize: 1 });
      this.rule('children.*.name', ({ value, values, key }) => value === values.name && key.failure({ code: 'same' }));
    }
  }
  const input = { name: 'a', children: [{ name: 'b', children: [{ name: 'b' }, { name: 'long' }] }] };
  expect(errorsOf(new Category().call(input))).toEqual([
    'children.0.children.1.name:maxSize',
    'children.0.children.0.name:same',
  ]);
});

test('two contracts can hold each other', () => {
  class Post extends Contract.json({ author: optional.value(t.lazy(() => Author)) }) {
    static {
      this.rule('author.name').validate({ minSize: 2 });
    }
  }
  class Author extends Contract.json({ name: optional.value(t.string), posts: optional.array(Post) }) {}
  expect(errorsOf(new Author().call({ posts: [{ author: { name: 'a' } }] }))).toEqual(['posts.0.author.name:minSize']);
});

test('where a sibling picks the contract, a rule merges its result, still translatable', () => {
  class Job extends Contract.json({ kind: required.value(t.enum('note')), payload: required.value() }, { messages }) {
    static {
      this.rule(['payload', 'kind'], ({ value, values, key }) =>
        key.merge({ note: new Note() }[values.kind].call(value)),
      );
    }
  }
  const result = new Job().call({ kind: 'note', payload: bad });
  expect([errorsOf(result), hintsOf(result)]).toEqual([
    ['payload.size:integer', 'payload:needsContent'],
    ['payload.size:gt'],
  ]);
  expect(textsOf(result, { locale: 'de' })[1]).toBe('braucht Text oder Anhang');
  expect(new Job().call({ kind: 'note', payload: { body: 'a', size: '1' } }).unwrap().payload).toEqual({
    body: 'a',
    size: '1',
  });
});
