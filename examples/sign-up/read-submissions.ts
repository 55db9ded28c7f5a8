import { readFile } from 'node:fs/promises';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ERR_ENCODING_INVALID_ENCODED_DATA: 'its encoding is not known; save it as UTF-8',
};

/** JSON starts with an ASCII character, so UTF-16 shows by a zero byte even without a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return 'utf-16le';
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
}

/** Reads a JSON file that holds one submission or a list of them. An error's message is one line. */
export async function readSubmissions(file: string): Promise<unknown[]> {
  let text = '';
  try {
    const bytes = await readFile(file);
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    const data: unknown = JSON.parse(text);
    return Array.isArray(data) ? data : [data];
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    const detail = message.replace(
      /position (\d+).*/,
      (_, at: string) => `line ${text.slice(0, +at).split('\n').length}`,
    );
    const cause =
      error instanceof SyntaxError
        ? text.trim()
          ? `it is not valid JSON (${detail})`
          : 'it is empty'
        : (CAUSES[code] ?? message);
    throw new Error(`Cannot read ${file}: ${cause}.`.replace(/[\s\p{Cc}]+/gu, ' '), { cause: error });
  }
}
