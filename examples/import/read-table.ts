// Reads a CSV file as a spreadsheet saves it. What the cells mean is left to the contract.
import { parse } from 'csv-parse/sync';

/** One line of the file, or several if a quoted cell has line breaks. */
interface Line {
  readonly line: number;
  readonly cells: readonly string[];
}

/** A row below the headings. */
export interface Row {
  readonly line: number;
  /** By the names of the wanted columns. */
  readonly fields: Readonly<Record<string, string>>;
}

/** The rows of a file, and where each wanted column stands in it. */
export interface Table {
  readonly columns: ReadonlyMap<string, { readonly index: number; readonly heading: string }>;
  readonly rows: readonly Row[];
}

type Headings = Readonly<Record<string, readonly string[]>>;

const DELIMITERS = [';', ',', '\t', '|'];
/** How far down the headings are looked for, below a title or a line such as `sep=;`. */
const FIRST_LINES = 20;

function markedEncoding([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return 'utf-16le';
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
}

/** The text of a file, or undefined if it is not in that encoding. Unicode needs none to be named. */
export function decode(bytes: Uint8Array, encoding: string = markedEncoding(bytes)): string | undefined {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Unless it streams, Node 20 reads windows-1252 as Latin-1, which has no euro sign.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** Whether bytes that are no sound UTF-8 still have some of its letters, which another encoding would garble. */
export function isDamagedUtf8(bytes: Uint8Array): boolean {
  return /[\u0080-\ufffc]/.test(new TextDecoder().decode(bytes));
}

function linesOf(text: string, delimiter: string): Line[] {
  let line = 1;
  const records = parse(text, {
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
  });
  return records.map((cells) => {
    const first = line;
    line += cells.join('').split('\n').length;
    return { line: first, cells };
  });
}

const simplified = (heading: string): string =>
  heading
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');

/** The indexes of the cells that have one of these headings. */
function indexesOf(cells: readonly string[], headings: readonly string[]): number[] {
  return cells.flatMap((cell, index) => (headings.some((each) => simplified(each) === simplified(cell)) ? index : []));
}

/** The first line with two of the headings, and the delimiter between them. */
function findHeadings(lines: readonly string[], headings: Headings): { at: number; delimiter: string } {
  const all = Object.values(headings).flat();
  for (const [at, line] of lines.slice(0, FIRST_LINES).entries()) {
    const delimiter = DELIMITERS.find((each) => indexesOf(line.split(each), all).length > 1);
    if (delimiter !== undefined) return { at, delimiter };
  }
  throw new Error(
    `it has no line of headings, such as ${Object.values(headings)
      .map(([first]) => first)
      .join(';')}`,
  );
}

/** Finds the wanted columns by their headings, in any order. Other columns and empty rows are passed over. */
export function readTable(text: string, headings: Headings): Table {
  const lines = text.split(/\r\n?|\n/);
  const { at, delimiter } = findHeadings(lines, headings);
  // What stands above the headings is emptied rather than removed, so that the lines keep their numbers.
  const [head, ...body] = linesOf(lines.fill('', 0, at).join('\n'), delimiter).filter(
    ({ cells }) => cells.join('').trim() !== '',
  );

  const columns = new Map(
    Object.entries(headings).map(([name, names]) => {
      const [index, again] = indexesOf(head!.cells, names);
      if (index === undefined) throw new Error(`line ${head!.line} has no column "${names.join('" or "')}"`);
      if (again !== undefined) throw new Error(`line ${head!.line} has the column "${head!.cells[again]}" twice`);
      return [name, { index, heading: head!.cells[index]!.trim() }];
    }),
  );
  const width = head!.cells.length;
  const rows = body.map(({ line, cells }) => {
    if (cells.slice(width).join('').trim() !== '') {
      throw new Error(
        `line ${line} has more cells than there are headings. Put quotes around a cell with "${delimiter}" in it`,
      );
    }
    return { line, fields: Object.fromEntries(Array.from(columns, ([name, { index }]) => [name, cells[index] ?? ''])) };
  });
  return { columns, rows };
}
