// Sends inputs that are both deep and wide, and prints how each call ended. Run with a capped heap.
import { Contract, Schema, Struct, optional, required, setCompileMode, t } from 'proviso';

const [compileMode, ...names] = process.argv.slice(2);
setCompileMode(compileMode);

const WIDTH = 50_000;
/** So many leaves, inside so many levels. */
const nested = (depth, wrap, leaf, width = WIDTH) =>
  Array.from({ length: depth - 1 }).reduce((inner) => wrap([inner]), wrap(Array.from({ length: width }, leaf)));
const thread = (leaf = () => ({})) => nested(255, (replies) => ({ replies }), leaf);

let rules = 0;
function comments(path, check) {
  class Comment extends Contract.json({
    n: optional.value(t.integer),
    replies: optional.array(t.lazy(() => Comment)),
  }) {}
  Comment.rule(path, (context) => {
    rules++;
    return check(context);
  });
  return new Comment();
}
const pass = () => {};
const refuseOne = ({ value, key }) => value === 1 && key.failure('is one');

const filter = t.either(
  t.lazy(() => condition),
  t.lazy(() => group),
);
const condition = t.object({ field: required.filled(t.string) });
const group = t.object({ and: required.array(filter) });
const groups = (leaf) => nested(120, (and) => ({ and }), leaf);

const same = (type) => type;
/** A union whose branches share a recursive member. The arguments may add hooks to that member, and to each branch. */
function operators(onMember = same, onBranch = same) {
  const member = onMember(t.lazy(() => node));
  const branch = (op) => onBranch(t.object({ op: required.value(t.literal(op)), args: optional.array(member) }));
  const node = t.either(branch('or'), branch('and'));
  return node;
}
let copies = 0;
const copying = (type) =>
  type.before((value) => {
    if (++copies > 1_000_000) throw new Error('The limit on repeated work did not hold.');
    return { ...value, args: value.args?.map((member) => ({ ...member })) };
  });
const sums = (depth, width) =>
  nested(
    depth,
    (args) => ({ op: 'and', args }),
    () => ({ op: 'and' }),
    width,
  );

const floods = {
  contracts: () => comments('n', pass).call(thread()),
  badLeaves: () => comments('n', pass).call(thread(() => ({ n: 'x' }))),
  badLastLeaf: () => comments('n', pass).call(thread((_, at) => ({ n: at === WIDTH - 1 ? 'x' : 0 }))),
  wildcards: () => comments('replies.*.n', pass).call(thread()),
  failingRules: () => comments('replies.*.n', refuseOne).call(thread(() => ({ n: 1 }))),
  concurrency: () => comments('n', async () => {}).callAsync(thread(), { concurrency: 4 }),
  concurrentWildcards: () => comments('replies.*.n', async () => {}).callAsync(thread(), { concurrency: 4 }),
  concurrentLongLaps() {
    const edge = { node: required.value(t.lazy(() => Page)) };
    class Page extends Contract.json({
      data: optional.object({ page: required.object({ edges: required.array(edge) }) }),
    }) {}
    Page.rule(async () => rules++);
    const wrap = (nodes) => ({ data: { page: { edges: nodes.map((node) => ({ node })) } } });
    return new Page().callAsync(
      nested(255, wrap, () => ({})),
      { concurrency: 4 },
    );
  },
  variants() {
    const any = t.variant('type', { list: t.lazy(() => List), gap: {} });
    class List extends Contract.json({ items: optional.array(any) }) {}
    List.rule(() => rules++);
    return new List().call(
      nested(
        255,
        (items) => ({ type: 'list', items }),
        () => ({ type: 'list' }),
      ),
    );
  },
  structs() {
    class Node extends Struct(Schema.json({ replies: optional.array(t.lazy(() => Node)) })) {}
    return Node.call(thread());
  },
  union: () => filter.call(groups(() => ({ and: [] }))),
  badUnion: () => filter.call(groups(() => ({}))),
  sharedMember: () => operators().call(sums(250)),
  copyingMember: () => operators(copying).call(sums(60, 20_000)),
  copyingBranches: () => operators(same, copying).call(sums(60, 1)),
  wideCopyingBranches: () => operators(same, copying).call(sums(60, 300)),
};

const endings = {};
for (const name of names) {
  rules = copies = 0;
  const errors = [...(await floods[name]()).errors()];
  endings[name] = [errors.at(-1)?.code ?? 'success', errors.length, rules];
}
console.log(JSON.stringify(endings));
