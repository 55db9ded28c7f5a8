/** The source of a contract with 100 keys and 30 rules, five classes deep, whose objects nest five levels deep. */
export function largeContract() {
  const kinds = [
    'required.filled(t.string, { maxSize: 50 })',
    'optional.maybe(t.integer, { gteq: 0 })',
    'required.value(t.date)',
    "optional.value(t.enum('a', 'b').default('a'))",
    'required.array(t.string)',
  ];
  const keys = (prefix, count) =>
    Array.from({ length: count }, (_, index) => `${prefix}${index}: ${kinds[index % 5]}`).join(', ');
  const nested = (depth) => `{ ${keys('n', 1)}${depth > 1 ? `, inner: required.object(${nested(depth - 1)})` : ''} }`;
  const levels = [1, 2, 3, 4, 5].map(
    (level) => `
export class Level${level} extends Level${level - 1}.params({ ${keys(`k${level}_`, 19)}, deep${level}: required.object(${nested(4)}) }) {
  static {
    this.rule('k${level}_0').validate('notBlank');
    this.rule('k${level}_1').ifPresent().validate({ lt: 9 });
    this.rule(['k${level}_2', 'k1_7'], ({ value, values, key }) => value < values.k1_7 && key.failure('no'));
    this.rule('k${level}_4').each(({ value, key }) => value.trim() || key.failure('no'));
    this.rule('deep${level}.inner.inner.inner.n0', ({ value, key }) => value.trim() || key.failure('no'));
    this.rule().ifValid().validate(({ values, base }) => values.k${level}_5.trim() || base.failure('no'));
  }
}`,
  );
  return `import { Contract, optional, required, t, type RuleContext } from 'proviso';
class Level0 extends Contract.macros({ notBlank: ({ value, key }: RuleContext<string>) => value.trim() || key.failure('no') }) {}
${levels.join('')}
export const deepest: string = new Level5().call({}).unwrap().deep1.inner.inner.inner.n0;
`;
}
