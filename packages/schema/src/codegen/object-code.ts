import { own, put, type Fields } from '../../../core/src/index.ts';
import { planObject } from '../engine/objects.ts';
import type { ObjectShape } from '../model/description.ts';
import type { CodeWriter } from './code-writer.ts';
import { atPath, type Compilation, type PassingCase, type Position } from './fragments.ts';

/** Each combination of this many optional keys gets an object literal, which is faster than adding properties. */
const LITERAL_OPTIONALS = 3;

/** A key of the output. */
interface OutputKey {
  readonly name: string;
  readonly value: string;
  /** It has a value unless something failed. */
  readonly expected: boolean;
}

function withoutGaps(fields: Fields): Fields {
  const output: Fields = {};
  for (const name of Object.keys(fields)) if (fields[name] !== undefined) put(output, name, fields[name]);
  return output;
}

/** Builds the output, with its keys in the order declared. */
function outputCode(output: string, keys: readonly OutputKey[], code: CodeWriter): string {
  const quoted = (name: string): string => code.ref(name, 'name');
  const optionals = keys.filter((key) => !key.expected);
  const [first] = optionals;

  if (!first) {
    // In a literal, only the computed form of `__proto__` makes a property.
    const property = ({ name, value }: OutputKey): string =>
      name === '__proto__' ? `[${quoted(name)}]: ${value}` : `${quoted(name)}: ${value}`;
    return `${output} = { ${keys.map(property).join(', ')} };`;
  }
  if (optionals.length <= LITERAL_OPTIONALS) {
    const withFirst = keys.map((key) => (key === first ? { ...key, expected: true } : key));
    const withoutFirst = keys.filter((key) => key !== first);
    return `
      if (${first.value} !== undefined) {
        ${outputCode(output, withFirst, code)}
      } else {
        ${outputCode(output, withoutFirst, code)}
      }`;
  }
  const start = keys.indexOf(first);
  const store = ({ name, value }: OutputKey): string =>
    name === '__proto__'
      ? `if (${value} !== undefined) ${code.ref(put, 'put')}(${output}, ${quoted(name)}, ${value});`
      : `if (${value} !== undefined) ${output}[${quoted(name)}] = ${value};`;
  return [outputCode(output, keys.slice(0, start), code), ...keys.slice(start).map(store)].join('\n');
}

/** Takes the expected keys that have no value after all, such as a missing one, out of the output. */
function gapsCode({ value, word }: Position, keys: readonly OutputKey[], code: CodeWriter): string {
  const gaps = keys.filter((key) => key.expected).map(({ name }) => `output[${code.ref(name, 'name')}] === undefined`);
  if (gaps.length === 0) return '';
  const body = `return ${gaps.join(' || ')} ? ${code.ref(withoutGaps, 'withoutGaps')}(output) : output;`;
  return `if (state.gaps === true) ${value} = ${code.helper(['closeGapsIn', word], ['output'], body)}(${value});`;
}

/** The condition that a value is a plain object, which has the given names only as its own properties. */
function isPlainCode({ value, word }: Position, names: readonly string[], code: CodeWriter): string {
  const { ref } = code;
  const shared = ref(Object.prototype, 'objectPrototype');
  // Should all objects come to inherit one of the names, the closure takes over.
  const uninherited = names.map((name) => ` && ${shared}[${ref(name, 'name')}] === undefined`);
  // Reading a property first tells the optimiser the object's layout, and with that its prototype.
  const body = `
    if (typeof object !== "object" || object === null) return false;
    object.constructor;
    const prototype = ${ref(Object.getPrototypeOf, 'getPrototypeOf')}(object);
    return (prototype === ${shared} || prototype === null)${uninherited.join('')};`;
  return `${code.helper(['isPlain', word], ['object'], body)}(${value})`;
}

/** The passing case of an object with declared keys. */
export function objectCase(position: Position, shape: ObjectShape, compilation: Compilation): PassingCase {
  const { code } = compilation;
  const { ref } = code;
  const { value, word, path } = position;
  const { settings, keys, finish } = planObject(shape, position.plan.settings, compilation.planOf);
  const before: string[] = [];
  const after: string[] = [];

  const read = (source: string): string =>
    source in Object.prototype
      ? `${ref(own, 'own')}(${value}, ${ref(source, 'name')})`
      : `${value}[${ref(source, 'name')}]`;

  const outputKeys = keys.map(({ name, sources, plan, required }): OutputKey => {
    const inner = { plan, value: code.name(name, 'value'), word: name, path: [...path, ref(name, 'name')] };
    const expected = required || plan.substitute !== undefined;
    before.push(
      `let ${inner.value} = ${read(sources[0]!)};`,
      ...sources.slice(1).map((alias) => `if (${inner.value} === undefined) ${inner.value} = ${read(alias)};`),
      expected
        ? compilation.slotCode(inner, required, `if (${inner.value} === undefined) state.gaps = true;`)
        : `if (${inner.value} !== undefined) {\n${compilation.slotCode(inner, false)}\n}`,
    );
    return { name, value: inner.value, expected };
  });

  if (finish) {
    const [input, mark] = [code.name(word, 'input'), code.name(word, 'mark')];
    before.unshift(`const ${input} = ${value};`, `const ${mark} = state.count;`);
    after.push(`${ref(finish, 'finish', word)}(${input}, ${value}, state, ${mark});`);
  }
  if (shape.contract) {
    const notes = code.name(word, 'notes');
    before.unshift(`const ${notes} = state.notes.length;`);
    after.push(
      `state.noteNested(${ref(shape.contract, word, 'contract')}, ${ref(settings, 'settings')}, ${value}, ${notes});`,
    );
  }

  const plainNames = keys.flatMap((key) => key.sources).filter((source) => !(source in Object.prototype));
  return {
    condition: isPlainCode(position, plainNames, code),
    accept: `
      ${before.join('\n')}
      ${outputCode(value, outputKeys, code)}
      ${gapsCode(position, outputKeys, code)}
      ${after.length > 0 ? atPath(path, after.join('\n')) : ''}`,
  };
}
