// The rule that needs the database. The build fails if a client component imports this file.
import 'server-only';
import { setTimeout } from 'node:timers/promises';
import { Checkout } from './contract';

/** Stands in for a database. */
const couponExists = (code: string): Promise<boolean> => setTimeout(50, code === 'WELCOME10');

export class ServerCheckout extends Checkout {
  static {
    this.rule('coupon', async ({ value, key }) => {
      if (value && !(await couponExists(value))) key.failure({ code: 'unknownCoupon' });
    });
  }
}
