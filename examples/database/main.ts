// A cheap check spares a look-up in Postgres, and the row that was found comes back through the context.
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
await db.close();
