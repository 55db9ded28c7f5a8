// Tells built-in kinds of objects apart by their tags. Unlike `instanceof`, that holds for the values of another realm,
// such as a frame's or Jest's. And naming `FormData` would make Node load its whole fetch module.

const hasTag = (value: unknown, tag: string): boolean =>
  typeof value === 'object' && Object.prototype.toString.call(value) === tag;

const ownTagOf = (value: unknown): unknown =>
  (value as { [Symbol.toStringTag]?: unknown } | null)?.[Symbol.toStringTag];

/** True for a `Date`, valid or not. */
export function isDateObject(value: unknown): value is Date {
  return value instanceof Date || hasTag(value, '[object Date]');
}

/** True for a regular expression. */
export function isRegExp(value: unknown): value is RegExp {
  return hasTag(value, '[object RegExp]');
}

/** True for a `Set`. */
export function isSet(value: unknown): value is Set<unknown> {
  return ownTagOf(value) === 'Set';
}

/** True for a `Map`. */
export function isMap(value: unknown): value is Map<unknown, unknown> {
  return ownTagOf(value) === 'Map';
}

/** True for a `File` or a `Blob`. */
export function isFile(value: unknown): value is File {
  const tag = ownTagOf(value);
  return tag === 'File' || tag === 'Blob';
}

/** True for `FormData` and `URLSearchParams`. */
export function isForm(value: unknown): value is Iterable<[string, unknown]> {
  const tag = ownTagOf(value);
  return tag === 'FormData' || tag === 'URLSearchParams';
}

/** True for what browsers and frameworks send for a file input in which nothing was chosen. */
export function isNoFile(value: unknown): boolean {
  if (!isFile(value) || value.size > 0) return false;
  return !value.name || (['undefined', 'blob'].includes(value.name) && value.type === 'application/octet-stream');
}

/** True for the `files` of a file input. */
export function isFileList(value: unknown): value is ArrayLike<File> {
  return ownTagOf(value) === 'FileList';
}
