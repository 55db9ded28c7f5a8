import { Contract, Messages, optional, required, t, type RuleContext } from 'proviso';
import locales from 'proviso/locales';
import { loadLocales } from 'proviso/node';

/** Where accounts are kept. */
export interface Users {
  taken(email: string): Promise<boolean>;
}

export const messages: Messages = new Messages({
  locales: [locales, await loadLocales(new URL('locales', import.meta.url))],
});

class AppContract extends Contract.configure({ messages }).macros({
  minAge({ value, key }: RuleContext<number>, years: number) {
    if (value < years) key.failure({ code: 'tooYoung', tokens: { count: years } });
  },
}) {}

/** A params contract, which is read in form mode inside a form. */
class Address extends AppContract.params({
  city: required.filled(t.string),
  country: required.filled(t.string.upperCase(), { size: 2 }),
}) {}

export class SignUp extends AppContract.form({
  name: required.value(t.string, { maxSize: 50 }),
  email: required.value(t.string.lowerCase(), { email: true }),
  age: optional.value(t.integer, { lt: 130 }),
  budget: optional.value(t.decimal, { gteq: 0 }),
  start: optional.value(t.date),
  plan: optional.value(t.enum('free', 'team').default('free')),
  company: optional.value(t.string),
  terms: required.value(t.checkbox),
  address: optional.object(Address),
}).options({ users: required.value(t.custom<Users>()) }) {
  static {
    this.rule('age').ifPresent().validate('minAge', 18);
    this.rule('terms').validate('acceptance');
    this.rule(['company', 'plan'], ({ value, values, key }) => {
      if (values.plan === 'team' && !value) key.failure({ code: 'neededForTeam' });
    });
    this.rule('email', async ({ value, key, options }) => {
      if (await options.users.taken(value)) key.failure({ code: 'taken' });
    });
  }
}
