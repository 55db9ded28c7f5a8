import { Contract, Messages, Schema, optional, required, t } from 'proviso';
import de from 'proviso/locales/de';
import { rotate, EMAIL, PLANS, SKU, confirmed, hasCompany, ordered } from '../shared.mjs';
import { errors, output } from './runs.mjs';

const formKeys = () => ({
  email: required.value(t.string, { format: EMAIL }),
  password: required.value(t.string, { size: [8, 72] }),
  passwordConfirmation: required.value(t.string, { size: [1, 72] }),
  plan: required.value(t.enum(...PLANS)),
  minSeats: required.value(t.integer, { gteq: 0, lteq: 500 }),
  maxSeats: required.value(t.integer, { gteq: 0, lteq: 500 }),
  budget: required.value(t.number, { gteq: 0 }),
  terms: required.value(t.boolean),
  newsletter: required.value(t.boolean),
  company: optional.value(t.string, { size: [1, 100] }),
  referrerId: required.maybe(t.integer, { gteq: 1 }),
  birthday: required.value(t.date),
});

export const form = () => output(Schema.params(formKeys()));
export const typed = () => output(Schema.form(formKeys()));
export const cold = form;
export const invalid = () => errors(Schema.params(formKeys()));
export const localized = () =>
  errors(Schema.params(formKeys(), { messages: new Messages({ locales: { de } }) }), { locale: 'de' });

const withSignUpRules = (Base) =>
  class extends Base {
    static {
      this.rule(['passwordConfirmation', 'password'], ({ values, key }) => {
        if (!confirmed(values)) key.failure('must match');
      });
      this.rule(['maxSeats', 'minSeats'], ({ values, key }) => {
        if (!ordered(values)) key.failure('is too low');
      });
      this.rule(['company', 'plan'], ({ values, key }) => {
        if (!hasCompany(values)) key.failure('is needed');
      });
    }
  };
export const contract = () => output(new (withSignUpRules(Contract.params(formKeys())))());

/** Not a workload: the same contract in form mode, as the section `size` bundles it for a page. */
export const signUpPage = (messages) => {
  const signUp = new (withSignUpRules(Contract.form(formKeys(), { messages })))();
  return (fields) => signUp.call(fields).errors().toObject();
};

export const rotating = () =>
  rotate(
    {
      text: (max) => required.value(t.string, { size: [1, max] }),
      integer: (max) => required.value(t.integer, { gteq: 0, lteq: max }),
      number: () => required.value(t.number, { gteq: 0 }),
      boolean: () => required.value(t.boolean),
      choice: () => required.value(t.enum(...PLANS)),
      date: () => required.value(t.date),
    },
    (keys, { low, high, holds }) =>
      output(
        new (class extends Contract.params(keys) {
          static {
            this.rule([high, low], ({ values, key }) => {
              if (!holds(values)) key.failure('is too low');
            });
          }
        })(),
      ),
  );

export const query = () =>
  output(
    Schema.params({
      customer: required.filled(t.string),
      express: required.value(t.boolean),
      address: required.object({ city: required.filled(t.string), zip: required.filled(t.string) }),
      lines: required.array({
        sku: required.value(t.string, { format: SKU }),
        quantity: required.value(t.integer, { gt: 0 }),
        price: required.value(t.number, { gteq: 0 }),
      }),
    }),
  );
