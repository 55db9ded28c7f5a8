import { demandKnown, isRegExp, type OwnTexts, type Reason, type Scope } from '../../../core/src/index.ts';
import { MessageWriter, keyWords, translatorFor } from '../../../i18n/src/index.ts';
import type { Spec } from '../api/infer.ts';
import { toDescription } from '../api/spec.ts';
import type { Description, KeyDescription, Shape } from '../model/description.ts';
import { FILLED, notAmong, requirementsOf } from '../model/reasons.ts';
import { configOf, ownSettings } from '../model/settings.ts';
import {
  entriesAt,
  expand,
  keysAt,
  membersAt,
  typesAtRoot,
  type Candidate,
  type TypesAtPath,
} from '../model/types-at-path.ts';
import { textsOf } from '../results/along-paths.ts';
import { toJsonValue } from './json-value.ts';

const COLUMNS = ['key', 'required', 'requirements', 'default', 'description', 'example'] as const;
type Row = Record<(typeof COLUMNS)[number], string>;

/** A step of a path. The table shows what the input calls it, and catalogs know its declared name. */
interface PathPart {
  readonly name: string;
  readonly source: string;
}

/** Keeps text from being read as Markdown or HTML, or from ending its cell. */
function escape(text: string): string {
  return text
    .replace(/[\\`*[\]|~$]|(?<![\p{L}\d])_|_(?![\p{L}\d])|(?<=\bwww)\.|:(?=\/\/)/gu, '\\$&')
    .replace(/[&<>]/g, (char) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[char]!)
    .replace(/[\r\n\u2028\u2029]+/g, ' ');
}

/** A code span that no backtick or bar in the text can end. */
function code(text: string): string {
  const line = text.replace(/[\r\n\u2028\u2029]+/g, ' ');
  // A backslash before a bar has no spelling inside a table's code span.
  if (line === '' || line.includes('\\|')) return escape(line);
  const fence = '`'.repeat(Math.max(0, ...(line.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  const padding = fence.length > 1 ? ' ' : '';
  return `${fence}${padding}${line.replaceAll('|', '\\|')}${padding}${fence}`;
}

function sample(value: unknown, shape: Shape): string {
  const json = toJsonValue(value, shape);
  return json === undefined ? '' : code(JSON.stringify(json));
}

/** Makes the message writer show a value as a form's reader would type it. */
const VALUE_ALONE: OwnTexts = { messages: { sample: '{{value}}' } };

/** Whose texts word a type's requirements. A pinned scalar is read in its own mode. */
function scopeAt({ description: { shape }, settings }: Candidate): Scope {
  return shape.kind === 'leaf' ? ownSettings(shape, settings) : settings;
}

function reasonsOf(description: Description): Reason[] {
  const { filled, filters, checks } = description;
  const requirements = requirementsOf(description);
  const patterns = [...filters, ...checks].filter(({ argument }) => isRegExp(argument));
  return [
    ...requirements,
    ...(filled ? [FILLED] : []),
    ...patterns.map(({ argument }) => ({ code: 'invalid', text: String(argument) })),
  ];
}

/** One declaration of a `dependsOn` key, with the values of its siblings that pick it, as Markdown. */
interface Case {
  readonly key: KeyDescription;
  readonly conditions: readonly string[];
}

function casesOf(key: KeyDescription, nameOf: (sibling: string) => string, conditions: readonly string[] = []): Case[] {
  if (!key.dependent) return [{ key, conditions }];
  const { on, branches, otherwise } = key.dependent;
  const under = (branch: KeyDescription, test: string): Case[] =>
    casesOf(branch, nameOf, [...conditions, `${code(nameOf(on))} ${test}`]);
  return [
    ...[...branches].flatMap(([value, branch]) => under(branch, `= ${code(value)}`)),
    ...(otherwise ? under(otherwise, `≠ ${[...branches.keys()].map(code).join(', ')}`) : []),
  ];
}

/** A Markdown table of the keys of a type, a schema or a contract, with what each requires. */
export function toMarkdown(type: Spec, options: { readonly locale?: string | undefined } = {}): string {
  demandKnown(options, ['locale'], 'option of toMarkdown:');
  const { locale } = options;
  const root = toDescription(type);
  const word = (name: string, inForm = false): string =>
    translatorFor(configOf(root).messages, locale).word(name, [], undefined, inForm)!;
  const writer = new MessageWriter({ locale, full: false });
  const rows: Row[] = [];

  const requirements = (types: TypesAtPath, path: readonly string[]): string => {
    const say = (reason: Reason, candidate: Candidate): string =>
      writer.write(reason, path, scopeAt(candidate), true, textsOf([candidate])).text;
    // A variant's tag is one literal in each branch.
    const literals = types.map(({ description: { shape } }) => (shape.kind === 'leaf' ? shape.leaf.values : undefined));
    if (types.length > 1 && literals.every(Boolean)) return say(notAmong(new Set(literals.flat())), types[0]!);
    const lists = types.map((candidate) => {
      const texts = reasonsOf(candidate.description).map((reason) => say(reason, candidate));
      return [
        ...texts,
        ...(candidate.description.nullable ? [word('nullable', scopeAt(candidate).form !== undefined)] : []),
      ].join('; ');
    });
    return [...new Set(lists)].join(' / ');
  };

  const addRow = (types: TypesAtPath, steps: readonly PathPart[], required: boolean | undefined): void => {
    const { description, settings } = types[0]!;
    const { meta = {}, shape } = description;
    const path = steps.map(({ name }) => name).filter((name) => name !== '*');
    // The catalogs' words for a path are those of its key, not of the key's members.
    const words = keyWords(settings, locale, required === undefined ? [] : path, textsOf(types));
    const label = words.label ?? meta.title;
    const show = (value: unknown): string => {
      const scope = scopeAt(types[0]!);
      if (!scope.form || shape.kind !== 'leaf' || value === undefined) return sample(value, shape);
      const reason = { code: 'sample', tokens: { value }, valueType: shape.leaf.name };
      return code(writer.write(reason, [], scope, false, VALUE_ALONE).text);
    };
    rows.push({
      key: `${code(steps.map(({ source }) => source).join('.'))}${label === undefined ? '' : ` ${escape(label)}`}`,
      required: required === undefined ? '' : escape(word(required ? 'yes' : 'no')),
      requirements: escape(requirements(types, path)),
      default: show(description.default?.value),
      description: escape(words.description ?? meta.description ?? ''),
      example: show(meta.example ?? meta.examples?.[0]),
    });
  };

  /** Words the cells that depend on a sibling's value. */
  const cellsOfCases = (cases: readonly Case[], place: Candidate, steps: readonly PathPart[]): Partial<Row> => {
    const path = steps.map(({ name }) => name).filter((name) => name !== '*');
    const when = ({ conditions }: Case): string => conditions.join(', ');
    const needing = cases.filter(({ key }) => key.required && !key.type.default);
    const needs = ({ key }: Case): string => escape(requirements([{ ...place, description: key.type }], path));
    const withDefault = (each: Case): string | never[] => {
      const shown = sample(each.key.type.default?.value, each.key.type.shape);
      return shown === '' ? [] : `${when(each)}: ${shown}`;
    };
    return {
      ...(needing.length > 0 && { required: needing.map(when).join(' / ') }),
      requirements: cases.map((each) => `${when(each)}: ${needs(each)}`).join(' / '),
      default: cases.flatMap(withDefault).join(' / '),
    };
  };

  const visit = (given: TypesAtPath, steps: readonly PathPart[], above: readonly Shape[]): void => {
    const types = expand(given).filter(({ description }) => !above.includes(description.shape));
    const inside = [...above, ...types.map(({ description }) => description.shape)];
    const child = (inner: TypesAtPath, name: string, required?: boolean, source = name): void => {
      if (inner.length === 0) return;
      const step = { name, source };
      addRow(inner, [...steps, step], required);
      visit(inner, [...steps, step], inside);
    };
    const keys = keysAt(types);
    for (const [name, { types: inner, required, sources, declarations }] of keys) {
      const row = rows.length;
      child(inner, name, required, sources[0]);
      if (declarations.length > 1 || !declarations[0]!.dependent) continue;
      const cases = casesOf(declarations[0]!, (sibling) => keys.get(sibling)!.sources[0]!);
      Object.assign(rows[row]!, cellsOfCases(cases, inner[0]!, [...steps, { name, source: name }]));
    }
    const sizes = types.map(({ description: { shape } }) => (shape.kind === 'tuple' ? shape.members.length : 0));
    const size = Math.max(0, ...sizes);
    for (let index = 0; index < size; index++) child(membersAt(types, index), String(index));
    child([...(size > 0 ? [] : membersAt(types)), ...entriesAt(types)], '*');
  };

  visit(typesAtRoot(root), [], []);
  if (rows.length === 0) addRow(typesAtRoot(root), [], undefined);
  const columns = COLUMNS.filter((column, index) => index < 3 || rows.some((row) => row[column] !== ''));
  const lines = [
    columns.map((column) => escape(word(column))),
    columns.map(() => '---'),
    ...rows.map((row) => columns.map((column) => row[column])),
  ];
  return lines.map((cells) => `| ${cells.join(' | ')} |\n`).join('');
}
