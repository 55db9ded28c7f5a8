// What the workloads make their inputs with.
export const N = 64;
export const times = (n, f) => Array.from({ length: n }, (_, i) => f(i));
export const pad = (n, width) => String(n).padStart(width, '0');
// Inputs come out of real parsers, so objects and strings are laid out as they are in a server.
export const json = (value) => JSON.parse(JSON.stringify(value));
export const posted = (fields) => Object.fromEntries(new URLSearchParams(String(new URLSearchParams(json(fields)))));

// Inputs that must be rejected: { 'dotted.path': [bad values] }, where undefined removes the key.
export const spoil = (good, changes) =>
  Object.entries(changes).flatMap(([path, values]) =>
    values.map((value) => {
      const input = json(good),
        keys = path.split('.'),
        last = keys.pop();
      keys.reduce((o, k) => o[k], input)[last] = value;
      return [`${path} = ${JSON.stringify(value)}`, json(input)];
    }),
  );
