// The source of one application, written with Proviso and with Zod, for the type checker to read.
// Each contract has eleven keys and two rules, and a function that calls it and uses its values.
// No two contracts share a key's name or an enum's member, so the checker cannot reuse one's types for another.
const CONTRACTS = 100;

// Each kind of key in both libraries, and an expression that uses its value.
// `coerce` is Zod's way to read text, and `n` makes names and bounds differ.
const KINDS = {
  text: {
    proviso: (n) => `required.filled(t.string, { maxSize: ${50 + n} })`,
    zod: (n) => `z.string().min(1).max(${50 + n})`,
    use: (value) => `${value}.trim()`,
  },
  email: {
    proviso: () => 'required.value(t.string, { email: true })',
    zod: () => 'z.email()',
    use: (value) => `${value}.toLowerCase()`,
  },
  count: {
    proviso: (n) => `required.value(t.integer, { gteq: 0, lteq: ${100 + n} })`,
    zod: (n, coerce) => `${coerce ? 'z.coerce.number().int()' : 'z.int()'}.min(0).max(${100 + n})`,
    use: (value) => `${value}.toFixed()`,
  },
  amount: {
    proviso: () => 'required.value(t.number, { gt: 0 })',
    zod: (n, coerce) => `${coerce ? 'z.coerce' : 'z'}.number().positive()`,
    use: (value) => `${value}.toFixed(2)`,
  },
  flag: {
    proviso: () => 'required.value(t.boolean)',
    zod: (n, coerce) => (coerce ? 'z.stringbool()' : 'z.boolean()'),
    use: (value) => `${value} ? 'yes' : 'no'`,
  },
  day: {
    proviso: () => 'required.value(t.date)',
    zod: () => 'z.coerce.date()',
    use: (value) => `${value}.toISOString()`,
  },
  status: {
    proviso: (n) => `required.value(t.enum('draft${n}', 'open${n}', 'closed${n}'))`,
    zod: (n) => `z.enum(['draft${n}', 'open${n}', 'closed${n}'])`,
    use: (value, n) => `${value} === 'draft${n}' ? '' : ${value}`,
  },
  tags: {
    proviso: () => 'required.array(t.string)',
    zod: () => 'z.array(z.string())',
    use: (value) => `${value}.map((tag) => tag.trim()).join()`,
  },
  lines: {
    proviso: (n) => `required.array({ sku${n}: required.filled(t.string), note${n}: optional.value(t.string) })`,
    zod: (n) => `z.array(z.object({ sku${n}: z.string().min(1), note${n}: z.string().optional() }))`,
    use: (value, n) => `${value}.map((line) => line.note${n} ?? line.sku${n}).join()`,
  },
  address: {
    proviso: (n) =>
      `required.object({ street${n}: required.filled(t.string), city${n}: required.filled(t.string), zip${n}: optional.value(t.string) })`,
    zod: (n) =>
      `z.object({ street${n}: z.string().min(1), city${n}: z.string().min(1), zip${n}: z.string().optional() })`,
    use: (value, n) => `${value}.city${n}.trim()`,
  },
  comment: {
    proviso: () => 'optional.value(t.string, { maxSize: 500 })',
    zod: () => 'z.string().max(500).optional()',
    use: (value) => `${value} ?? ''`,
  },
  parentId: {
    proviso: () => 'optional.maybe(t.integer)',
    zod: (n, coerce) => `${coerce ? 'z.coerce.number().int()' : 'z.int()'}.nullish()`,
    use: (value) => `${value}?.toFixed() ?? ''`,
  },
};
const VARYING = ['email', 'amount', 'flag', 'day', 'text'];

/** Contract `n`: its keys, the names that its rules read, and whether it reads params or JSON. */
function outline(n) {
  const varying = [n, n + 1 + (n % 2), n + 3].map((at) => VARYING[at % VARYING.length]);
  const kinds = [
    'text',
    'count',
    'count',
    'status',
    'address',
    n % 3 ? 'tags' : 'lines',
    'comment',
    'parentId',
    ...varying,
  ];
  const keys = kinds.map((kind, at) => ({ name: `${kind}${n}x${at}`, ...KINDS[kind] }));
  const [title, low, high] = keys.map(({ name }) => name);
  return { n, keys, title, low, high, coerce: n % 2 === 0 };
}

const declarations = ({ n, keys, coerce }, library) =>
  keys.map((key) => `  ${key.name}: ${key[library](n, coerce)},`).join('\n');
const uses = ({ n, keys }) => keys.map(({ name, use }) => `    ${use(`values.${name}`, n)},`).join('\n');

function withProviso(contract) {
  const { n, title, low, high, coerce } = contract;
  return `
class Contract${n} extends Contract.${coerce ? 'params' : 'json'}({
${declarations(contract, 'proviso')}
}) {
  static {
    this.rule('${title}', ({ value, key }) => {
      if (value.startsWith('admin')) key.failure('is reserved');
    });
    this.rule(['${high}', '${low}'], ({ values, key }) => {
      if (values.${high} < values.${low}) key.failure('is too low');
    });
  }
}
const contract${n} = new Contract${n}();

export function handle${n}(input: unknown): string[] {
  const result = contract${n}.call(input);
  if (!result.success) return [];
  const values = result.values;
  return [
${uses(contract)}
  ];
}
`;
}

function withZod(contract) {
  const { n, title, low, high } = contract;
  return `
const schema${n} = z.object({
${declarations(contract, 'zod')}
})
  .refine((values) => !values.${title}.startsWith('admin'), { path: ['${title}'], error: 'is reserved' })
  .refine((values) => values.${high} >= values.${low}, { path: ['${high}'], error: 'is too low' });

export function handle${n}(input: unknown): string[] {
  const result = schema${n}.safeParse(input);
  if (!result.success) return [];
  const values = result.data;
  return [
${uses(contract)}
  ];
}
`;
}

// This fails to compile if the values are `any`, which would cost the checker nothing.
const mistakenUse = (values) => `
// @ts-expect-error A text is not a number.
export const mistaken: number = ${values}.${outline(0).title};
`;

const contracts = Array.from({ length: CONTRACTS }, (_, n) => outline(n));
export const sources = {
  proviso: [
    "import { Contract, optional, required, t } from 'proviso';\n",
    ...contracts.map(withProviso),
    mistakenUse('contract0.call({}).unwrap()'),
  ].join(''),
  zod: ["import * as z from 'zod';\n", ...contracts.map(withZod), mistakenUse('schema0.parse({})')].join(''),
};
