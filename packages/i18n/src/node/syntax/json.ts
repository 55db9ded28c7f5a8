// `JSON.parse` gives no lines, and drops the first of two entries with one name.
import { MAX_DEPTH, type Entry } from '../entry.ts';
import { LocaleFileError } from '../locale-file-error.ts';

const TOKEN = /"(?:[^"\\\n]|\\.)*"|[\w.+-]+|[^ \t\n]/g;

/** Reads a JSON document that is not blank. */
export function parseJson(file: string, text: string): Entry['value'] {
  const tokens = text
    .split('\n')
    .flatMap((row, index) => (row.match(TOKEN) ?? []).map((token) => ({ token, line: index + 1 })));
  let at = 0;

  const fail = (expected: string): never => {
    const { line } = tokens[at] ?? tokens.at(-1)!;
    const token = tokens[at]?.token;
    const found =
      token === undefined
        ? 'the end of the file'
        : token === '"'
          ? 'a text without its closing quote'
          : token === '/'
            ? 'a comment, which JSON does not allow'
            : token.trim() || 'a special space character';
    throw new LocaleFileError({ file, line }, `expected ${expected}, but found ${found}.`);
  };
  const skip = (token: string): boolean => tokens[at]?.token === token && ++at > 0;

  const scalar = (expected: string): unknown => {
    try {
      const value: unknown = JSON.parse(tokens[at]!.token);
      at++;
      return value;
    } catch {
      return fail(/^".+"$/.test(tokens[at]?.token ?? '') ? 'a text with no tab and only valid \\ escapes' : expected);
    }
  };

  const members = <T>(close: string, member: () => T): T[] => {
    const all: T[] = [];
    if (skip(close)) return all;
    do all.push(member());
    while (skip(','));
    return skip(close) ? all : fail(`a comma or ${close}`);
  };

  const entry = (depth: number): Entry => {
    const expected = `a name in double quotes${tokens[at - 1]!.token === ',' ? ' after the comma' : ''}`;
    if (!tokens[at]?.token.startsWith('"')) fail(expected);
    const { line } = tokens[at]!;
    const name = scalar(expected) as string;
    if (!skip(':')) fail('a colon');
    return { file, line, name, value: value(depth) };
  };

  const value = (depth: number): Entry['value'] => {
    if (depth > MAX_DEPTH) fail(`at most ${MAX_DEPTH} levels`);
    if (skip('{')) return members('}', () => entry(depth + 1));
    if (skip('[')) return void members(']', () => value(depth + 1));
    const found = scalar('a text in double quotes') ?? '';
    return typeof found === 'string' ? found : undefined;
  };

  const root = value(0);
  return at < tokens.length ? fail('the end of the file') : root;
}
