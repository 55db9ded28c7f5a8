import { Contract, dependsOn, optional, required, t } from 'proviso';
import { expect, test } from 'vitest';
import { accepts, codeOf, jsonOf, operationOf } from './support.ts';

class Account extends Contract.params({
  kind: required.value(t.enum('personal', 'business')),
  company: dependsOn('kind', { business: required.value(t.string, { minSize: 2 }) }).meta({ description: 'Who pays' }),
}) {}
const Payment = Contract.variant('type', {
  card: Contract.params({ id: required.value(t.integer), email: required.value(t.string, { email: true }) }),
  cash: Contract.params({ id: required.value(t.integer), change: optional.value(t.decimal) }),
});
const places = ({ parameters }) => parameters.map((each) => `${each.in} ${each.name}${each.required ? '' : '?'}`);

test('a dependent key is a condition of the body, and its codes are listed', async () => {
  const { requestBody, responses, document } = await operationOf({ contract: Account, codes: [] });
  const bodies = [{ kind: 'personal' }, { kind: 'business', company: 'AB' }, { kind: 'business' }];
  expect(bodies.map(accepts(document, jsonOf(requestBody)))).toEqual([true, true, false]);
  expect(codeOf(responses[422]).enum).toContain('minSize');
});

test('a dependent key is an optional parameter in a query', async () => {
  const operation = await operationOf({ method: 'GET', contract: Account });
  expect(places(operation)).toEqual(['query kind', 'query company?']);
  expect(operation.parameters[1]).toMatchObject({ description: 'Who pays', schema: { type: 'string' } });
});

test('a contract that is one of several keeps its branches, and lists the codes of each', async () => {
  const operation = await operationOf({ path: '/:id', contract: Payment, codes: [] });
  const { requestBody, responses, document } = operation;
  expect(places(operation)).toEqual(['path id']);
  const bodies = [{ type: 'cash' }, { type: 'card', email: 'a@example.com' }, { type: 'card' }];
  expect(bodies.map(accepts(document, jsonOf(requestBody)))).toEqual([true, true, false]);
  expect(codeOf(responses[422]).enum).toEqual(expect.arrayContaining(['email', 'decimal', 'includedIn', 'invalid']));
});
