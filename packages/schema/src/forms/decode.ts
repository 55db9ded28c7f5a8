// Turns the flat fields of a form into nested input. The types decide what a name means, and what is not declared
// is never taken apart, so the work is bounded by the schema and the limits.
import {
  NONE,
  byIndex,
  cached,
  isFileList,
  isIndex,
  isNoFile,
  isObject,
  pastLimit,
  put,
  type Fields,
  type Reason,
} from '../../../core/src/index.ts';
import { limitsOf } from '../model/config.ts';
import type { Description } from '../model/description.ts';
import { TOO_DEEP } from '../model/reasons.ts';
import { configOf } from '../model/settings.ts';
import { expand, typesAtRoot } from '../model/types-at-path.ts';
import { guideFor, type FormGuide } from './guide.ts';

/** A field, with the part of its name that is still to be read: `[b][c]`, `.b.c`, or nothing. */
interface Field {
  readonly rest: string;
  readonly value: unknown;
}

/** Nested input, or the reason why the form was not read. */
export type Decoded = { readonly fields: Fields } | { readonly refusal: Reason };

/** For each decoded list whose indexes had gaps, those indexes. */
const sentIndexes = new WeakMap<object, readonly string[]>();

/** For the output of each record whose keys were coerced, the names that were sent, by the names that they became. */
export const sentRecordKeys: WeakMap<object, Map<string, string>> = new WeakMap();

/** Splits the next part off a name. A name that is not well formed is one part. */
function nextPart(rest: string): [part: string, rest: string] {
  const bracketed = rest[0] === '[';
  if (!bracketed && !rest.includes('.', 1) && !rest.includes('[')) return [rest.slice(1), ''];
  const part = (bracketed ? /^\[([^\]]*)\](?=$|[.[])/ : /^\.(\[?[^.[]*)(?=$|\.|\[[^\]]*\])/).exec(rest);
  return part ? [part[1]!, rest.slice(part[0].length)] : [bracketed ? rest : rest.slice(1), ''];
}

/** Groups the fields whose names go on by their next part. A declared key wins, even if it holds a dot or a bracket. */
function group(fields: readonly Field[], odd: readonly string[]): Map<string, Field[]> {
  const groups = new Map<string, Field[]>();
  for (const { rest: name, value } of fields) {
    if (name === '') continue;
    const declared = odd.find((key) => name.startsWith(`.${key}`) && /^$|^[.[]/.test(name.slice(key.length + 1)));
    const [part, rest] = declared === undefined ? nextPart(name) : [declared, name.slice(declared.length + 1)];
    cached(groups, part, () => []).push({ rest, value });
  }
  return groups;
}

/** The members that `a[]` and `a[][b]` stand for. A name that comes again starts the next member. */
function appended(fields: readonly Field[]): Field[][] {
  const members: Field[][] = [];
  const names = new Set<string>();
  for (const field of fields) {
    if (members.length === 0 || field.rest === '' || names.has('') || names.has(field.rest)) {
      members.push([]);
      names.clear();
    }
    if (!field.rest.includes('[]')) names.add(field.rest);
    members.at(-1)!.push(field);
  }
  return members;
}

function decodeObject(guide: FormGuide, groups: Map<string, Field[]>): Fields {
  const output: Fields = {};
  for (const [name, fields] of groups) {
    const inner = guide.key(name);
    const value = inner ? decode(inner, fields) : fields[0]!.value;
    if (value !== undefined) put(output, name, value);
    else if (inner?.isTyped) put(output, name, '');
  }
  return output;
}

function decode(given: FormGuide, all: readonly Field[]): unknown {
  const guide =
    given.narrow?.((source) => all.findLast(({ rest }) => rest === `.${source}` || rest === `[${source}]`)?.value) ??
    given;
  const { isOpen, isList, isKeyed, takesFiles } = guide;
  // Without multipart encoding, or through some parsers, an empty file input is an empty text.
  const fields = takesFiles ? all.filter(({ value, rest }) => value !== '' || (rest !== '' && rest !== '[]')) : all;
  const isPlain = fields.every(({ rest }) => rest === '');
  if (isPlain && (fields.length < 2 || !(isList || isOpen))) return fields.at(-1)?.value;

  const groups = group(fields, guide.odd);
  if (isKeyed && !isList) return decodeObject(guide, groups);
  const indexes = [...groups.keys()].filter((part) => part !== '');
  if (!indexes.every(isIndex)) return decodeObject(guide, groups);

  // Beside named members, an empty field is the hidden one that makes an empty list arrive.
  const plain = fields.filter(({ rest, value }) => rest === '' && (isPlain || value !== '')).map((field) => [field]);
  const members = [
    ...plain,
    ...indexes.sort(byIndex).map((index) => groups.get(index)!),
    ...appended(groups.get('') ?? NONE),
  ];
  const list: unknown[] = [];
  const sentAs: string[] = [];
  members.forEach((member, position) => {
    const value = decode(guide.member(position), member);
    if (value === undefined) return;
    list.push(value);
    sentAs.push(indexes[position - plain.length] ?? String(position));
  });
  if (sentAs.at(-1) !== String(list.length - 1)) sentIndexes.set(list, sentAs);
  return list;
}

/** The members of a list in an input, with the indexes under which they were sent, before gaps closed. */
export function membersAsSent(value: unknown): [index: string, member: unknown][] {
  if (Array.isArray(value) || isFileList(value)) {
    return Array.from(value, (member, position) => [sentIndexes.get(value)?.[position] ?? String(position), member]);
  }
  const names = isObject(value) ? Object.keys(value) : [];
  const isIndexed = names.length > 0 && names.every(isIndex);
  return isIndexed ? names.sort(byIndex).map((name) => [name, (value as Fields)[name]]) : [['0', value]];
}

/** True for a form or params schema, and for a choice that has one among its branches. */
export function takesForms(description: Description): boolean {
  const { shape } = description;
  if (shape.kind === 'object') return shape.mode === 'params' || shape.mode === 'form';
  return expand(typesAtRoot(description)).some(
    ({ description: each }) => each.shape.kind === 'object' && takesForms(each),
  );
}

/** Reads the entries of a `FormData` or `URLSearchParams` as input for an object type. */
export function decodeForm(description: Description, entries: Iterable<readonly [string, unknown]>): Decoded {
  const { maxFields, maxDepth } = limitsOf(configOf(description));
  const fields: Field[] = [];
  const guide = guideFor(description);
  let count = 0;
  for (const [name, value] of entries) {
    if (++count > maxFields) return { refusal: pastLimit('tooManyFields', maxFields) };
    // Reading recurses once for each part, so no setting may let a name exhaust the stack.
    const limit = Math.min(maxDepth, 1000);
    if (name.length >= limit && name.split(/[.[]/, limit + 1).length > limit) return { refusal: TOO_DEEP };
    if (!isNoFile(value)) fields.push({ rest: `.${name}`, value });
    else if (guide.isTyped) fields.push({ rest: `.${name}`, value: '' });
  }
  return { fields: (decode(guide, fields) as Fields | undefined) ?? {} };
}
