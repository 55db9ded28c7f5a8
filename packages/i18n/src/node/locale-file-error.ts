/** A place in a locale file. */
export interface Position {
  readonly file: string;
  readonly line?: number | undefined;
}

/** `de.yml:12`, as editors and terminals link it. */
export function showPosition({ file, line }: Position): string {
  return line === undefined ? file : `${file}:${line}`;
}

/** The line, counted from 1, in which an offset lies. */
export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}

/** A locale file that is missing, broken or ambiguous. Its message gives the file, the line and the cause. */
export class LocaleFileError extends Error {
  override name = 'LocaleFileError';
  readonly file: string;
  /** Counted from 1. Undefined for a fault of the whole file. */
  readonly line: number | undefined;

  constructor(at: Position, problem: string, options?: ErrorOptions) {
    super(`${showPosition(at)}: ${problem}`, options);
    this.file = at.file;
    this.line = at.line;
  }
}

/** An error's message without the file and the line. */
export function problemOf(error: LocaleFileError): string {
  return error.message.slice(`${showPosition(error)}: `.length);
}
