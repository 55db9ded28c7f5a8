import { demand } from '../../../core/src/index.ts';

/** The names of the parameters in a path as a framework writes it, such as `/users/:id(\d+)`. */
export function parameterNamesIn(path: string): string[] {
  // `::` and `\:` are a colon, and a pattern in parentheses may hold one.
  const plain = path.replace(/::|\\./g, '/').replace(/\(.*?\)+/g, '');
  return Array.from(plain.matchAll(/[:*](\w+)/g), ([, name]) => name!);
}

/** A path as OpenAPI writes it, and the names of its parameters. It may be given with `:id` or with `{id}`. */
export function templateOf(path: unknown): { readonly template: string; readonly names: readonly string[] } {
  demand(typeof path === 'string' && path.startsWith('/'), "path must start with a slash, as in '/users/:id'.");
  // A colon after a word is text, as in `/jobs/{id}:cancel`.
  const template = path.replace(/(?<=[/.-]):(\w+)/g, '{$1}');
  const parameter = /\{([\w.-]+)\}/g;
  demand(
    !/[{}()?*#]/.test(template.replace(parameter, '')),
    'OpenAPI has no optional parts, patterns or wildcards in a path. List each path as a route of its own.',
  );
  const names = Array.from(template.matchAll(parameter), ([, name]) => name!);
  demand(new Set(names).size === names.length, 'The path names a parameter twice. Rename one.');
  return { template, names };
}
