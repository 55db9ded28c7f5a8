import { isFile, isMap, isObject, isSet } from '../../../core/src/index.ts';

const isPairAt = (text: string, index: number): boolean =>
  (text.charCodeAt(index) & 0xfc00) === 0xd800 && (text.charCodeAt(index + 1) & 0xfc00) === 0xdc00;

/** The number of code points in a text. */
function codePoints(text: string): number {
  let size = text.length;
  for (let index = text.length - 2; index >= 0; index--) if (isPairAt(text, index)) size--;
  return size;
}

/** Code points, members, keys or bytes. NaN, which meets no bound, for a value without a size. */
export function sizeOf(value: unknown): number {
  if (typeof value === 'string') return codePoints(value);
  if (Array.isArray(value)) return value.length;
  if (isFile(value) || isMap(value) || isSet(value)) return value.size;
  return isObject(value) ? Object.keys(value).length : NaN;
}

/** The bytes of a file, or of a text in UTF-8. */
export function bytesOf(value: unknown): number {
  if (typeof value !== 'string') return isFile(value) ? value.size : NaN;
  let bytes = 0;
  for (let index = 0; index < value.length; index++) {
    const unit = value.charCodeAt(index);
    bytes += unit < 0x80 ? 1 : unit < 0x800 ? 2 : isPairAt(value, index) ? 1 : 3;
  }
  return bytes;
}
