// What the package offers, read from package.json and locales/, so that no test keeps a list of its own.
import { readFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root } from './process.ts';

const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** `proviso`, `proviso/web` and so on, without the single locales. */
export const subpaths = Object.keys(exports)
  .filter((subpath) => !/\*|json$/.test(subpath))
  .map((subpath) => `proviso${subpath.slice(1)}`);

export const conditionsOf = (name) => exports[name.replace('proviso', '.')];

export const tags = readdirSync(join(root, 'locales'))
  .filter((file) => file.endsWith('.json'))
  .map((file) => basename(file, '.json'));
