// What a text is once it has been parsed, whichever syntax it was written in.
import { own, type Fields, type Tokens } from '../../../core/src/index.ts';

/** What a template needs to become text. */
export interface Filling {
  /** The value for a placeholder. Calling this is how a template tells that it shows the token. */
  token(name: string): unknown;
  /** All tokens, for what a template reads without showing it, such as the `count` that picks a plural form. */
  readonly tokens: Tokens;
  /** A value as plain text. `name` is given where a placeholder shows it. */
  write(value: unknown, name?: string): string;
  /** The zone that a date is shown in, where that is not UTC. */
  zoneOf?(value: unknown): string | undefined;
  /** The tag whose number and date formats apply. */
  readonly formatTag: string;
  /** The loaded tags that serve the reader, best first. */
  readonly tags: readonly string[];
}

/** A parsed text. What it takes from tokens is never parsed again. */
export type Template = (filling: Filling) => string;

/** One template from literal texts and smaller templates. */
export function joinTemplates(parts: readonly (string | Template)[]): Template {
  return (filling) => {
    let text = '';
    for (const part of parts) text += typeof part === 'string' ? part : part(filling);
    return text;
  };
}

/** Shows a token. Without one, the placeholder stays in the text. */
export function placeholder(name: string, read: (filling: Filling) => unknown = (from) => from.token(name)): Template {
  return (filling) => {
    const value = read(filling);
    return value === undefined ? `{{${name}}}` : filling.write(value, name);
  };
}

/** The token of a name. `user.name` is also the property `name` of the token `user`. */
export function tokenIn(tokens: Tokens, name: string): unknown {
  const whole = own(tokens, name);
  if (whole !== undefined || !name.includes('.')) return whole;
  const [first, ...steps] = name.split('.');
  let value = own(tokens, first!);
  for (const step of steps) {
    // A model's getters are inherited, so not only own properties count.
    value = step === '__proto__' ? undefined : (value as Fields | null | undefined)?.[step];
    if (typeof value === 'function') return undefined;
  }
  return value;
}

/** The names of the tokens that a template in the language `tag` shows, with those of the texts that it includes. */
export function tokensOf(template: Template, tag: string): string[] {
  const names: string[] = [];
  template({ token: (name) => void names.push(name), tokens: {}, write: String, formatTag: tag, tags: [tag] });
  return names;
}
