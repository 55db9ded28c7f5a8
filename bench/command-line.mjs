// What `npm run bench` was asked for.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({ options: { keep: { type: 'string' } }, allowPositionals: true });

/** The sections that were named. */
export const named = positionals;
/** The folder in which the section `types` leaves its files, if one was given. */
export const keep = values.keep === undefined ? undefined : resolve(values.keep);
