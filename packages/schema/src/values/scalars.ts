// The built-in types without members. To add one, add a row here, a code to the catalogs, and its name to `api/t.ts`.
import { isFile } from '../../../core/src/index.ts';
import type { Config } from '../model/config.ts';
import type { Leaf, Transform } from '../model/description.ts';
import { toBoolean } from './booleans.ts';
import { TIME, isDate, isDateTime, isTime, toDate, toDateTime, toParamsDate, toParamsTime, toTime } from './dates.ts';
import {
  INTEGER,
  NUMBER,
  fromParams,
  isBigint,
  isDecimal,
  toBigint,
  toDecimal,
  toInteger,
  toNumber,
} from './numbers.ts';
import { isSpace } from './text.ts';

const coercion =
  (params: (config: Config) => Transform, json?: Transform): NonNullable<Leaf['coercion']> =>
  (mode, config) =>
    mode === 'strict' ? undefined : mode === 'json' ? json : params(config);

const toText: Transform = (value) =>
  Number.isFinite(value) || typeof value === 'boolean' || typeof value === 'bigint' ? String(value) : value;

/** The static type promises a `File`, so a bare `Blob` is named as `FormData` would name it. */
const toFile: Transform = (value) =>
  isFile(value) && value.name === undefined ? new File([value], 'blob', { type: value.type }) : value;

const numberOrText = (type: string, { source }: RegExp): Leaf['keywords'] => ({
  anyOf: [{ type }, { type: 'string', pattern: source }],
});

/** The name of a scalar type. */
export type ScalarName =
  | 'string'
  | 'integer'
  | 'number'
  | 'bigint'
  | 'decimal'
  | 'boolean'
  | 'date'
  | 'dateTime'
  | 'time'
  | 'null'
  | 'file'
  | 'any';

const rows: Record<ScalarName, Omit<Leaf, 'name' | 'reason'>> = {
  string: {
    family: 'string',
    is: (value) => typeof value === 'string',
    inline: (value) => `typeof ${value} === "string"`,
    coercion: (mode) => (mode === 'coercible' ? toText : undefined),
    keywords: { type: 'string' },
  },
  integer: {
    family: 'number',
    is: Number.isSafeInteger,
    coercion: coercion(() => toInteger),
    keywords: { type: 'integer' },
  },
  number: {
    family: 'number',
    is: Number.isFinite,
    coercion: coercion(({ decimalMark }) => (decimalMark === ',' ? fromParams(toNumber, decimalMark) : toNumber)),
    keywords: { type: 'number' },
  },
  bigint: {
    family: 'bigint',
    is: isBigint,
    coercion: coercion(() => fromParams(toBigint), toBigint),
    operand: toBigint,
    keywords: numberOrText('integer', INTEGER),
  },
  decimal: {
    family: 'decimal',
    is: isDecimal,
    coercion: coercion(({ decimalMark }) => fromParams(toDecimal, decimalMark), toDecimal),
    operand: toDecimal,
    keywords: numberOrText('number', NUMBER),
  },
  boolean: {
    family: 'boolean',
    is: (value) => typeof value === 'boolean',
    inline: (value) => `typeof ${value} === "boolean"`,
    coercion: coercion(() => toBoolean),
    keywords: { type: 'boolean' },
  },
  date: {
    family: 'date',
    is: isDate,
    coercion: coercion(({ dateOrder }) => toParamsDate(dateOrder), toDate),
    keywords: { type: 'string', format: 'date' },
  },
  dateTime: {
    family: 'date',
    is: isDateTime,
    coercion: coercion(() => toDateTime(true), toDateTime(false)),
    keywords: { type: 'string', format: 'date-time' },
  },
  time: {
    family: 'time',
    is: isTime,
    coercion: coercion(() => toParamsTime, toTime),
    operand: toTime,
    keywords: { type: 'string', pattern: TIME.source },
  },
  null: {
    family: 'unknown',
    is: (value) => value === null,
    coercion: coercion(() => (value) => (isSpace(value) ? null : value)),
    keywords: { type: 'null' },
  },
  file: {
    family: 'file',
    is: (value) => isFile(value) && 'name' in value,
    coercion: () => toFile,
    keywords: { type: 'string', format: 'binary' },
  },
  any: { family: 'unknown', is: (value) => value !== undefined, keywords: {} },
};

/** The scalar types, each named like its message code. */
export const scalars = Object.fromEntries(
  Object.entries(rows).map(([name, row]): [string, Leaf] => [name, { name, reason: { code: name }, ...row }]),
) as Readonly<Record<ScalarName, Leaf>>;
