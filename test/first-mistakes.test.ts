// Mistakes of a first day with Proviso, each of which gets an error that says what to write instead.
import { Hono } from 'hono';
import { Contract, DefinitionError, Messages, Schema, plainMessages, required, t } from 'proviso';
import { fieldsOf } from 'proviso/forms';
import { safeParams } from 'proviso/hono';
import { problem, validateRequest } from 'proviso/web';
import { expect, test } from 'vitest';

const keys = { name: required.value(t.string) };
class Named extends Contract.form(keys) {}
const named = new Named();

/** Sends an invalid request to a Hono handler, and throws what it throws. */
async function inHono(handler) {
  const app = new Hono().post('/', handler).onError((error) => {
    throw error;
  });
  await app.request('/', { method: 'POST' });
}

test.each([
  ['messages in place of the settings', () => Contract.form(keys, new Messages()), 'as in { messages }'],
  ['plain messages given to configure', () => Contract.configure(plainMessages()), 'as in { messages }'],
  ['a type that t does not have', () => Schema.form({ a: required.value(t.email) }), 't.string, { email: true }'],
  [
    'a stock macro that was not added',
    () =>
      class extends Named {
        static {
          this.rule('name').validate('confirms');
        }
      },
    "added from 'proviso/macros'",
  ],
  ['a result in place of a state', () => fieldsOf(Named, named.call({})), 'formState(result)'],
  ['a result that was not awaited', () => problem(named.callAsync({})), 'await it'],
  ["Hono's request in place of a Fetch one", () => inHono((c) => validateRequest(named, c.req)), 'c.req.raw'],
  [
    "Node's request in place of a Fetch one",
    () => validateRequest(named, { url: '/', headers: {} }),
    'proviso/express',
  ],
  ['the request before the contract', () => validateRequest(new Request('http://localhost'), named), 'new SignUp()'],
  ['onFailure in place of the options', () => safeParams(named, () => {}), '{ onFailure }'],
  ['an onFailure that returns nothing', () => inHono(safeParams(named, { onFailure() {} })), 'must return a response'],
])('names the cure for %s', async (_, mistake, cure) => {
  const attempt = (async () => mistake())();
  await expect(attempt).rejects.toThrow(DefinitionError);
  await expect(attempt).rejects.toThrow(cure);
});
