import { isUtf8 } from 'node:buffer';
// Jest's jsdom environment lacks the global.
import { TextDecoder } from 'node:util';
import { languageOf } from '../../tags.ts';
import { LocaleFileError, lineAt, type Position } from '../locale-file-error.ts';

/** A file's text, with `\n` for every line end. */
export interface Decoded {
  readonly text: string;
  /** Set if the file is not Unicode: the first place that was read as Windows-1252. */
  readonly guessed?: Position;
}

const CURE = 'Save the file as UTF-8.';
// Bytes 0x80 to 0x9F. Some releases of Node decode Windows-1252 as Latin-1, which lacks these.
const WINDOWS_1252 = '€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ';
/** The languages for which Windows saves text in that code page. */
const WESTERN = 'af br ca co cy da de en es eu fi fil fo fr fy ga gd gl id is it lb ms nb nl nn no oc pt rm sv sw tl';
/** An accented letter or a typographic mark in UTF-8, read as Windows-1252. `«IRMÃ»` is sound Portuguese. */
const GARBLED = /(?<![A-Z])Ã[¡-¿Ÿ„–œ‰]|â€/;
/** Where the code pages of DOS and old Macs have letters, Windows-1252 has signs that stand in no word. */
const OTHER_CODE_PAGE = /(?<!\\)[a-z][‚ƒ„†‡ˆ‰ŠŒŽ˜Ÿ¡¢£¤][a-z]/;

function fromUtf32(bytes: Buffer, littleEndian: boolean): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 4) {
    const point = at + 4 > bytes.length ? Infinity : littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    text += point > 0x10ffff ? '\uFFFD' : String.fromCodePoint(point);
  }
  return text;
}

/** Without a byte-order mark, the zero bytes of the first character tell the encoding: JSON and YAML start in ASCII. */
function fromUnicode(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  if (/^0000|^....0000/.test(start)) return fromUtf32(bytes, !start.startsWith('0000'));
  if (/^feff|^00/.test(start)) return new TextDecoder('utf-16be').decode(bytes);
  if (/^fffe|^..00/.test(start)) return new TextDecoder('utf-16le').decode(bytes);
  return start.startsWith('efbbbf') || isUtf8(bytes) ? bytes.toString() : undefined;
}

function fromWindows1252(bytes: Buffer): string {
  return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80]!);
}

/** Reads UTF-8, UTF-16 or UTF-32, and any other file as Windows-1252. */
export function decode(file: string, bytes: Buffer): Decoded {
  const unicode = fromUnicode(bytes);
  // Files that were joined have a byte-order mark at each seam.
  const text = (unicode ?? fromWindows1252(bytes)).replace(/\r*\n|\r/g, '\n').replace(/^\uFEFF+/gm, '');
  const first = (pattern: RegExp): Position => ({ file, line: lineAt(text, text.search(pattern)) });
  const refuse = (pattern: RegExp, problem: string): void => {
    if (pattern.test(text)) throw new LocaleFileError(first(pattern), problem);
  };

  refuse(/(?![\t\n\x80-\x9f])\p{Cc}/u, `the line holds a control character, so this is not plain text. ${CURE}`);
  if (unicode !== undefined) {
    refuse(/\uFFFD/, `a character is damaged. Type it again. ${CURE}`);
    refuse(GARBLED, `letters are garbled, as when UTF-8 is opened as Windows-1252. Type them again. ${CURE}`);
    return { text };
  }
  if (GARBLED.test(text)) {
    const asUtf8 = bytes.toString();
    const line = lineAt(asUtf8, asUtf8.indexOf('\uFFFD'));
    throw new LocaleFileError({ file, line }, `this line is not in UTF-8, though others are. ${CURE}`);
  }
  for (const sign of [/\uFFFD/, OTHER_CODE_PAGE]) refuse(sign, `the text is neither Unicode nor Windows-1252. ${CURE}`);
  return { text, guessed: first(/\P{ASCII}/u) };
}

/** Refuses a file that was read as Windows-1252 if its language has another code page, which no byte would reveal. */
export function confirmEncoding({ guessed }: Decoded, tag: string): void {
  if (!guessed || WESTERN.split(' ').includes(languageOf(tag))) return;
  throw new LocaleFileError(guessed, `the text is not Unicode, and "${tag}" is not written in Windows-1252. ${CURE}`);
}
