import { expect, test } from 'vitest';
import { node } from './support/process.ts';

/** Calls a contract in a fresh process, and reports how often that tried to generate code. */
async function attempts({ calls = 1000, mode = 'auto', setUp = '', flags = [] }) {
  const script = `
    import { Contract, required, setCompileMode, t } from 'proviso';
    let attempts = 0;
    globalThis.Function = new Proxy(Function, { construct: (target, args) => (attempts++, new target(...args)) });
    ${setUp};
    setCompileMode('${mode}');
    class Age extends Contract.params({ age: required.value(t.integer) }) {
      static { this.rule('age', ({ value, key }) => value >= 18 || key.failure('is too low')); }
    }
    const contract = new Age();
    let passed = 0;
    for (let age = 0; age < ${calls}; age++) if (contract.call({ age: String(age) }).success) passed++;
    console.log(JSON.stringify({ attempts, passed }));`;
  const { code, stdout, stderr } = await node([...flags, '--input-type=module', '--eval', script]);
  return code === 0 && stderr === '' ? JSON.parse(stdout) : stderr;
}

const FORBIDDEN = ['--disallow-code-generation-from-strings'];

test('auto compiles a contract only once it is hot', async () => {
  expect(await attempts({ calls: 20 })).toEqual({ attempts: 0, passed: 2 });
  expect(await attempts({})).toEqual({ attempts: 2, passed: 982 });
});

test('auto tries once where code generation is forbidden, and goes on quietly', async () => {
  expect(await attempts({ flags: FORBIDDEN })).toEqual({ attempts: 1, passed: 982 });
});

test.each(['document', 'importScripts'])('auto never tries in a browser, known by %s', async (name) => {
  expect(await attempts({ setUp: `globalThis.${name} = {}` })).toEqual({ attempts: 0, passed: 982 });
});

test('never generates no code', async () => {
  expect(await attempts({ mode: 'never' })).toEqual({ attempts: 0, passed: 982 });
});

test('always compiles at the first call, and throws where that is forbidden', async () => {
  expect(await attempts({ mode: 'always', calls: 1 })).toEqual({ attempts: 2, passed: 0 });
  expect(await attempts({ mode: 'always', flags: FORBIDDEN })).toContain('EvalError');
});
