// Rules that ask Postgres. A cheap check spares a look-up, and the row that was found comes back through the context.
// Then `all()` checks the 1,000 rows of an order in one query.
import { PGlite } from '@electric-sql/pglite';
import { Contract, required, t } from 'proviso';

interface Coupon {
  code: string;
  percent: number;
}

const db = new PGlite();
await db.exec(
  "create table coupons (code text primary key, percent integer); insert into coupons values ('SPRING-10', 10)",
);

let queries = 0;
const coupons = {
  async find(code: string): Promise<Coupon | undefined> {
    queries++;
    return (await db.query<Coupon>('select * from coupons where code = $1', [code])).rows[0];
  },
};

class Checkout extends Contract.params({ coupon: required.filled(t.string) }).options({
  coupons: required.value(t.custom<typeof coupons>()),
}) {
  declare contextType: { coupon: Coupon };

  static {
    this.rule('coupon').validate({ format: /^[A-Z]+-\d+$/ });
    this.rule('coupon')
      .ifValid()
      .validate(async ({ value, key, options, context }) => {
        context.coupon = await options.coupons.find(value);
        if (!context.coupon) key.failure('is not a known coupon');
      });
  }
}

const checkout = new Checkout({ coupons });
for (const coupon of ['spring', 'WINTER-5', 'SPRING-10']) {
  const result = await checkout.callAsync({ coupon });
  const outcome = result.success ? `gives ${result.context.coupon?.percent}% off` : result.errors().toObject().coupon;
  console.log(`${coupon} ${String(outcome)} (queries so far: ${queries})`);
}

await db.exec(`create table products (sku text primary key, stock integer);
  insert into products select 'P-' || n, 20 from generate_series(1, 5000) as n`);

const products = {
  async stockOf(skus: string[]): Promise<Map<string, number>> {
    queries++;
    const found = await db.query<{ sku: string; stock: number }>('select * from products where sku = any($1)', [skus]);
    return new Map(found.rows.map(({ sku, stock }) => [sku, stock]));
  },
};

class Order extends Contract.params({
  rows: required.array({ sku: required.filled(t.string), qty: required.value(t.integer) }),
}).options({ products: required.value(t.custom<typeof products>()) }) {
  static {
    this.rule('rows').all(async ({ members, options }) => {
      const stocks = await options.products.stockOf(members.map(({ value }) => value.sku));
      for (const { value, key } of members) {
        const stock = stocks.get(value.sku);
        if (stock === undefined) key.at('sku').failure('is not a known product');
        else if (value.qty > stock) key.at('qty').failure(`is more than the ${stock} in stock`);
      }
    });
  }
}

const rows = Array.from({ length: 1000 }, (_, index) => ({ sku: `P-${index + 1}`, qty: '2' }));
rows[17]!.qty = 'two';
rows[404]!.sku = 'X-404';
rows[999]!.qty = '50';

queries = 0;
const checked = await new Order({ products }).callAsync({ rows });
console.log(`\n${rows.length} rows checked (queries: ${queries})`);
for (const { path, text } of checked.errors()) console.log(`${path.join('.')} ${text}`);
await db.close();
