// Reads the names of a form's fields, such as `a[b].c`, one part at a time.

/** A field whose name is being read. */
export interface Field {
  readonly name: string;
  /** Where the unread rest begins: at a dot or a bracket, or at the end. It is -1 while nothing has been read. */
  at: number;
  readonly value: unknown;
}

const [DOT, OPEN] = [46, 91];

/** Whether the whole name has been read. */
export function isRead({ name, at }: Field): boolean {
  return at === name.length;
}

/** The unread part of a name: `[b][c]`, `.b.c`, or nothing. */
export function restOf({ name, at }: Field): string {
  return at < 0 ? `.${name}` : name.slice(at);
}

const endsPart = (name: string, at: number): boolean =>
  at === name.length || name.charCodeAt(at) === DOT || name.charCodeAt(at) === OPEN;

/** Reads the next part of a name. A rest that is not well formed is one part. */
function takePart(field: Field, oddNames: readonly string[]): string {
  const { name, at } = field;
  const start = at + 1;
  if (at >= 0 && name.charCodeAt(at) === OPEN) {
    const close = name.indexOf(']', start);
    const isSound = close >= 0 && endsPart(name, close + 1);
    field.at = isSound ? close + 1 : name.length;
    return isSound ? name.slice(start, close) : name.slice(at);
  }
  // A declared key wins, even if it holds a dot or a bracket.
  for (const odd of oddNames) {
    if (!name.startsWith(odd, start) || !endsPart(name, start + odd.length)) continue;
    field.at = start + odd.length;
    return odd;
  }
  let end = start < name.length && name.charCodeAt(start) === OPEN ? start + 1 : start;
  while (!endsPart(name, end)) end++;
  if (end < name.length && name.charCodeAt(end) === OPEN && !name.includes(']', end)) end = name.length;
  field.at = end;
  return name.slice(start, end);
}

/** Groups the fields whose names go on by their next part, which this reads. */
export function groupByNextPart(fields: readonly Field[], oddNames: readonly string[]): Map<string, Field[]> {
  const groups = new Map<string, Field[]>();
  // The fields of one row mostly come together.
  let lastPart: string | undefined;
  let group: Field[] | undefined;
  for (const field of fields) {
    if (isRead(field)) continue;
    const part = takePart(field, oddNames);
    if (part !== lastPart) group = groups.get((lastPart = part));
    if (group) group.push(field);
    else groups.set(part, (group = [field]));
  }
  return groups;
}

/** The members that `a[]` and `a[][b]` stand for. A name that comes again starts the next member. */
export function appendedMembers(fields: readonly Field[]): Field[][] {
  const members: Field[][] = [];
  const names = new Set<string>();
  for (const field of fields) {
    const rest = restOf(field);
    if (members.length === 0 || rest === '' || names.has('') || names.has(rest)) {
      members.push([]);
      names.clear();
    }
    if (!rest.includes('[]')) names.add(rest);
    members.at(-1)!.push(field);
  }
  return members;
}
