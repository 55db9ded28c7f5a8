// V8 looks up an imported or exported name, or a `var`, at every use, because other code might change it. A local
// `const` it knows. The names that every call uses get one. The others would only add to users' bundles.
const HOT = new Set([
  'NONE',
  'Outcome',
  'compiler',
  'isObject',
  'isThenable',
  'localeIn',
  'own',
  'put',
  'readFailures',
]);

/** Renames the hot entries of an import or export list, and declares their constants. */
function split(list, entry, constant) {
  const names = list.split(', ');
  return {
    entries: names.map((name) => (HOT.has(name) ? entry(name) : name)).join(', '),
    constants: names.map((name) => (HOT.has(name) ? `const ${constant(name)};\n` : '')).join(''),
  };
}

/** Rewrites one module of the bundle. */
export function withConstantBindings(code) {
  return code
    .replace(/^import \{ (.*) \} from ("\..*");\n/gm, (_, list, source) => {
      const { entries, constants } = split(
        list,
        (name) => `${name} as ${name}$in`,
        (name) => `${name} = ${name}$in`,
      );
      return `import { ${entries} } from ${source};\n${constants}`;
    })
    .replace(/^export \{ (.*) \};$/gm, (_, list) => {
      const { entries, constants } = split(
        list,
        (name) => `${name}$out as ${name}`,
        (name) => `${name}$out = ${name}`,
      );
      return `${constants}export { ${entries} };`;
    })
    .replace(/^var (\w+) = class\b/gm, 'const $1 = class');
}
