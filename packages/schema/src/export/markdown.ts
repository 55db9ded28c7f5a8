import { demandKnown, type Reason } from '../../../core/src/index.ts';
import { readerFor, toMessage } from '../../../i18n/src/index.ts';
import type { Spec } from '../api/infer.ts';
import { toDescription } from '../api/spec.ts';
import type { Description, Shape } from '../model/description.ts';
import { FILLED, notAmong, requirementsOf } from '../model/reasons.ts';
import { configOf } from '../model/settings.ts';
import { entriesAt, expand, keysAt, membersAt, rootPlace, type Candidate, type Place } from '../model/types-at-path.ts';
import { toJsonValue } from './json-value.ts';

const COLUMNS = ['key', 'required', 'requirements', 'default', 'description', 'example'] as const;
type Row = Record<(typeof COLUMNS)[number], string>;

/** A step of a path. The table shows what the input calls it, and catalogs know its declared name. */
interface Step {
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

function reasonsOf(description: Description): Reason[] {
  const { filled, filters, checks } = description;
  const requirements = requirementsOf(description);
  const patterns = [...filters, ...checks].filter(({ argument }) => argument instanceof RegExp);
  return [
    ...requirements,
    ...(filled ? [FILLED] : []),
    ...patterns.map(({ argument }) => ({ code: 'invalid', text: String(argument) })),
  ];
}

/** A Markdown table of the keys of a type, a schema or a contract, with what each requires. */
export function toMarkdown(type: Spec, options: { readonly locale?: string | undefined } = {}): string {
  demandKnown(options, ['locale'], 'option of toMarkdown:');
  const { locale } = options;
  const root = toDescription(type);
  const word = (name: string): string => readerFor(configOf(root).messages, locale).word(name, [])!;
  const rows: Row[] = [];

  const requirements = (place: Place, path: readonly string[]): string => {
    const say = (reason: Reason, { settings }: Candidate): string =>
      toMessage(readerFor(settings.messages, locale), reason, path, settings, true, locale, false).text;
    // A variant's tag is one literal in each branch.
    const literals = place.map(({ description: { shape } }) => (shape.kind === 'leaf' ? shape.leaf.values : undefined));
    if (place.length > 1 && literals.every(Boolean)) return say(notAmong(new Set(literals.flat())), place[0]!);
    const lists = place.map((candidate) => {
      const texts = reasonsOf(candidate.description).map((reason) => say(reason, candidate));
      return [...texts, ...(candidate.description.nullable ? [word('nullable')] : [])].join('; ');
    });
    return [...new Set(lists)].join(' / ');
  };

  const addRow = (place: Place, steps: readonly Step[], required: boolean | undefined): void => {
    const { description, settings } = place[0]!;
    const { meta = {}, shape } = description;
    const path = steps.map(({ name }) => name).filter((name) => name !== '*');
    const localized = (name: string): string | undefined =>
      required === undefined ? undefined : readerFor(settings.messages, locale).word(name, path, settings.namespace);
    const label = localized('label') ?? meta.title;
    rows.push({
      key: `${code(steps.map(({ source }) => source).join('.'))}${label === undefined ? '' : ` ${escape(label)}`}`,
      required: required === undefined ? '' : escape(word(required ? 'yes' : 'no')),
      requirements: escape(requirements(place, path)),
      default: sample(description.default?.value, shape),
      description: escape(localized('description') ?? meta.description ?? ''),
      example: sample(meta.example ?? meta.examples?.[0], shape),
    });
  };

  const visit = (given: Place, steps: readonly Step[], above: readonly Shape[]): void => {
    const place = expand(given).filter(({ description }) => !above.includes(description.shape));
    const inside = [...above, ...place.map(({ description }) => description.shape)];
    const child = (inner: Place, name: string, required?: boolean, source = name): void => {
      if (inner.length === 0) return;
      const step = { name, source };
      addRow(inner, [...steps, step], required);
      visit(inner, [...steps, step], inside);
    };
    for (const [name, key] of keysAt(place)) child(key.place, name, key.required, key.sources[0]);
    const sizes = place.map(({ description: { shape } }) => (shape.kind === 'tuple' ? shape.members.length : 0));
    const size = Math.max(0, ...sizes);
    for (let index = 0; index < size; index++) child(membersAt(place, index), String(index));
    child([...(size > 0 ? [] : membersAt(place)), ...entriesAt(place)], '*');
  };

  visit(rootPlace(root), [], []);
  if (rows.length === 0) addRow(rootPlace(root), [], undefined);
  const columns = COLUMNS.filter((column, index) => index < 3 || rows.some((row) => row[column] !== ''));
  const lines = [
    columns.map((column) => escape(word(column))),
    columns.map(() => '---'),
    ...rows.map((row) => columns.map((column) => row[column])),
  ];
  return lines.map((cells) => `| ${cells.join(' | ')} |\n`).join('');
}
