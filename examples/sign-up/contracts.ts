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
  notBlank({ value, key }: RuleContext<string>) {
    if (value.trim() === '') key.failure({ code: 'filled' });
  },
  minAge({ value, key }: RuleContext<number>, years: number) {
    if (value < years) key.failure({ code: 'tooYoung', tokens: { count: years } });
  },
}) {}

class Address extends AppContract.params({
  city: required.filled(t.string),
  country: required.filled(t.string, { size: 2 }),
}) {
  static {
    this.rule('city').validate('notBlank');
  }
}

export class SignUp extends AppContract.params({
  name: required.filled(t.string, { maxSize: 50 }),
  email: required.filled(t.string, { email: true }),
  age: optional.maybe(t.integer, { lt: 130 }),
  plan: optional.value(t.enum('free', 'team').default('free')),
  company: optional.maybe(t.string),
  terms: optional.value(t.boolean),
  address: optional.object(Address),
}).options({ users: required.value(t.custom<Users>()) }) {
  static {
    this.rule('name').validate('notBlank');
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
