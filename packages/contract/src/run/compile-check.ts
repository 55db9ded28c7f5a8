// A hot check as a function of its own. It covers the common case, and hands every other to `runCheck`.
// With a call site of its own, V8 can inline the rule, and then allocates only the parts of the context that it uses.
import { NONE, type Path } from '../../../core/src/index.ts';
import { CodeWriter } from '../../../schema/src/index.ts';
import { EVERY, type KeyPattern } from '../define/key-pattern.ts';
import type { Macro } from '../define/macros.ts';
import type { RuleCheck } from '../define/rule-checks.ts';
import { isHalted, type FailureList, type Mount, type Pending, type ReadyCheck } from './call-state.ts';
import { CONTEXT_PARTS, contextOf } from './context.ts';
import { mayRun } from './gate.ts';
import { endRun, runCheck, runPredicates, startRun } from './run-check.ts';
import { valueAt } from './value-paths.ts';

/** The start of a function whose first parameter is an object pattern, such as `({ value, key: field }, limit) =>`. */
const DESTRUCTURING = /^(?:async\s+)?(?:function\s+)?[\w$]*\s*\(\s*(?:\{([\w$\s:,]*)\}|\))/;

/**
 * The parts of its context that a function can see, if its source shows that. Making all parts costs several times
 * as much as most rules do, and a function that destructures its argument cannot tell that the others are missing.
 */
function partsSeenBy(ruleFunction: Macro): (keyof typeof CONTEXT_PARTS)[] | undefined {
  const source = Function.prototype.toString.call(ruleFunction);
  const pattern = DESTRUCTURING.exec(source);
  if (!pattern || /\b(?:arguments|eval)\b|\[native code\]/.test(source)) return undefined;
  const names = (pattern[1] ?? '').split(',').map((entry) => entry.split(':')[0]!.trim());
  return (Object.keys(CONTEXT_PARTS) as (keyof typeof CONTEXT_PARTS)[]).filter((part) => names.includes(part));
}

/** The expression that calls the rule, given the variables `run` and `value`. */
function callCode({ ruleFunction, args }: RuleCheck, { ref }: CodeWriter): string {
  if (!ruleFunction) return `${ref(runPredicates, 'runPredicates')}(run, value)`;
  const parts = partsSeenBy(ruleFunction)?.map(
    (part) => `${part}: ${ref(CONTEXT_PARTS[part], part, 'part')}(run, value)`,
  );
  const context = parts ? `{ ${parts.join(', ')} }` : `${ref(contextOf, 'contextOf')}(run, value)`;
  const more = args.length > 0 ? `, ...${ref(args, 'args')}` : '';
  return `${ref(ruleFunction, 'ruleFunction')}(${context}${more})`;
}

const readCode = (from: string, keys: Path, { ref }: CodeWriter): string =>
  from + keys.map((key) => `?.[${ref(key, 'name')}]`).join('');

/** The loops over the members at a pattern. `from` is the value so far, and `path` the expressions for its keys. */
function loopsCode(
  pattern: KeyPattern,
  from: string,
  path: readonly string[],
  atMember: (path: readonly string[], index: string) => string,
  code: CodeWriter,
  index = '',
): string {
  const rest = pattern.slice(path.length);
  const plain = (rest.includes(EVERY) ? rest.slice(0, rest.indexOf(EVERY)) : rest) as Path;
  const reached = [...path, ...plain.map((key) => code.ref(key, 'name'))];
  const read = readCode(from, plain, code);
  if (plain.length === rest.length) return `const value = ${read};\n${atMember(reached, index)}`;
  const [members, position] = [code.name('members'), code.name('index')];
  return `
    const ${members} = ${read};
    for (let ${position} = 0; ${position} < (${members}?.length ?? 0); ${position}++) {
      ${loopsCode(pattern, `${members}[${position}]`, [...reached, position], atMember, code, position)}
    }`;
}

let compiledChecks = 0;

/** Compiles a check, unless it is of a kind that always needs `runCheck`. */
export function compileCheck(check: RuleCheck): ReadyCheck['step'] | undefined {
  const { target, keys, conditional, takesAll } = check;
  const { pattern = NONE, isPlain = true } = keys[0] ?? {};
  const canRead = isPlain && !pattern.some((key) => key !== EVERY && key in Object.prototype);
  if (takesAll || (!target && (conditional || !canRead))) return undefined;

  const code = new CodeWriter();
  const { ref } = code;
  const self = ref(check, 'check');
  const handOver = (done: string): string => `${ref(runCheck, 'runCheck')}(${self}, mount, list, ${done})`;
  const halted = `${ref(isHalted, 'isHalted')}(call)`;
  const runCode = (targetCode: string): string => `
    const run = ${ref(startRun, 'startRun')}(mount, ${self}, ${targetCode}, list);
    const pending = ${ref(endRun, 'endRun')}(run, ${callCode(check, code)});`;

  const atMember = (path: readonly string[], index: string): string => `
    if (${halted}) return undefined;
    ${runCode(`{ path: [${path.join(', ')}], keys: undefined, index: ${index} }`)}
    done++;
    if (pending !== undefined) return ${ref(resume, 'resume')}(pending, ${self}, mount, list, done);`;

  const body = target
    ? `if (call.supervisor !== undefined) return ${handOver('0')};
       if (${halted} || !${ref(mayRun, 'mayRun')}(${self}, mount)) return undefined;
       const value = ${canRead ? readCode('values', target.path, code) : `${ref(valueAt, 'valueAt')}(values, ${ref(target.path, 'path')})`};
       ${runCode(ref(target, 'target'))}
       return pending;`
    : `if (mount.blocked !== undefined || call.supervisor !== undefined || call.scheduler !== undefined) return ${handOver('0')};
       let done = 0;
       ${loopsCode(pattern, 'values', [], atMember, code)}
       return undefined;`;
  // V8 shares what it learns among functions with the same source, so each gets a number.
  return code.finish(`function compiled${++compiledChecks}(mount, list) {
    const { call, values } = mount;
    ${body}
  }`);
}

/** Goes on with the other members once one has been waited for. */
function resume(
  pending: Promise<void>,
  check: RuleCheck,
  mount: Mount,
  list: FailureList | undefined,
  done: number,
): Pending {
  return pending.then(() => runCheck(check, mount, list, done));
}
