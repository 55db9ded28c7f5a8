import type Big from 'big.js';

/** A predicate of your own, made by `predicate()`. */
export interface Predicate<T> {
  readonly '~test': (value: T) => boolean;
}

/** A time of day, as predicates on `t.time` take it: `'09:30'` or `'09:30:00'`. */
export type TimeText = `${string}:${string}`;

interface Equality<T> {
  readonly eql?: T;
  readonly notEql?: T;
  readonly includedIn?: readonly T[] | ReadonlySet<T>;
  readonly excludedFrom?: readonly T[] | ReadonlySet<T>;
}

interface Order<T> {
  readonly gt?: T;
  readonly gteq?: T;
  readonly lt?: T;
  readonly lteq?: T;
}

interface Arithmetic<T> extends Order<T> {
  readonly odd?: true;
  readonly even?: true;
  readonly multipleOf?: T;
}

interface Size {
  /** Code points of a string, members of an array, keys of an object, or bytes of a file. */
  readonly size?: number | readonly [min: number, max: number];
  readonly minSize?: number;
  readonly maxSize?: number;
  readonly empty?: true;
}

interface Bytes extends Size {
  readonly bytesize?: number | readonly [min: number, max: number];
  readonly minBytesize?: number;
  readonly maxBytesize?: number;
}

interface Containment<T> {
  readonly includes?: T;
  readonly excludes?: T;
}

interface Text extends Bytes, Containment<string> {
  readonly format?: RegExp;
  /** `'international'` also takes names and domains that are not ASCII. */
  readonly email?: true | 'international';
  /** A link as a browser reads it. `true` allows http and https; or give the schemes to allow. */
  readonly url?: true | string | readonly string[];
  /** `true`, or the schemes to allow. */
  readonly uri?: true | string | readonly string[];
  readonly uuid?: true;
  readonly ip?: true | 4 | 6;
}

interface List<Member> extends Size, Containment<Member> {
  /** `true`, or the key or keys by which members must differ. */
  readonly unique?:
    | true
    | (Member extends object ? (keyof Member & string) | readonly (keyof Member & string)[] : never);
}

interface Upload extends Bytes {
  /** The type that the client states, such as `'application/pdf'` or `'image/*'`. */
  readonly mimeType?: string | readonly string[];
}

interface Logic<T> {
  /** Not null, `''`, `[]` or `{}`. In a rule, it also refuses an absent value. */
  readonly filled?: true;
  readonly anyOf?: readonly Constraint<T>[];
  readonly oneOf?: readonly Constraint<T>[];
  readonly not?: Constraint<T>;
  readonly when?: readonly [condition: Constraint<T>, consequence: Constraint<T>];
}

type Exact = Big | bigint | number | string;
type Everything = Equality<unknown> &
  Arithmetic<Exact | Date> &
  Omit<Text, 'includes' | 'excludes'> &
  Upload &
  List<unknown>;

type ByValue<T> = [T] extends [TimeText]
  ? Equality<TimeText> & Order<TimeText>
  : [T] extends [string]
    ? Equality<T> & Text
    : [T] extends [number]
      ? Equality<T> & Arithmetic<number>
      : [T] extends [bigint]
        ? Equality<bigint | number> & Arithmetic<bigint | number>
        : [T] extends [Big]
          ? Equality<Exact> & Arithmetic<Exact>
          : [T] extends [Date]
            ? Equality<Date> & Order<Date>
            : [T] extends [Blob]
              ? Upload
              : [T] extends [readonly (infer Member)[]]
                ? Equality<T> & List<Member>
                : [T] extends [string | object]
                  ? Equality<T> & Size
                  : Equality<T>;

// `infer` keeps the compiler from multiplying out every case of `ByValue` when it compares two schemas.
type Applicable<T> = (unknown extends T ? Everything : ByValue<NonNullable<T>>) extends infer Found ? Found : never;

/** The built-in predicates that apply to a value of type `T`. They are checked in the order written. */
export type Predicates<T> = Logic<T> & Applicable<T>;

// With `Exclude<T, undefined>` here, TypeScript 7 cannot compare two types, as it must for `[t.string, t.integer]`.
/** Built-in predicates, or one of your own. */
export type Constraint<T> = Predicates<T> | Predicate<unknown extends T ? T : NonNullable<T> | (T & null)>;
