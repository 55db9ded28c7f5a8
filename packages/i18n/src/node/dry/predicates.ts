// What dry-validation's predicates and their tokens are called here.

/** The counterpart of one predicate. */
export interface Counterpart {
  /** The code, and any others that the text suits as well. */
  readonly codes: readonly string[];
  /** Our token for each of theirs. */
  readonly tokens?: Readonly<Record<string, string>>;
  /** Set for a second name of a check, which gives way to the first. */
  readonly yields?: true;
  /** Set if the code has a `string` variant. */
  readonly strings?: true;
  /** Set if the code has `range` variants. */
  readonly ranges?: true;
}

const NUM = { num: 'num', size: 'num', count: 'count' };
const SIZE = {
  ...NUM,
  size_left: 'min',
  size_right: 'max',
  num_left: 'min',
  num_right: 'max',
  left: 'min',
  right: 'max',
};
const LIST = { list: 'list' };
const OTHER_UUID: Counterpart = { codes: ['uuid'], yields: true };

/** By predicate. Null stands for one that Proviso reports under a more general code, or not at all. */
export const counterparts: Readonly<Record<string, Counterpart | null>> = {
  'key?': { codes: ['missing'], tokens: { name: 'label' } },
  'attr?': { codes: ['missing'], tokens: { name: 'label' }, yields: true },
  'filled?': { codes: ['filled'] },
  'empty?': { codes: ['empty'] },
  unexpected_key: { codes: ['unknownKey'] },

  'str?': { codes: ['string'] },
  'int?': { codes: ['integer', 'bigint'] },
  'number?': { codes: ['number'] },
  'float?': { codes: ['number'], yields: true },
  'decimal?': { codes: ['decimal'] },
  'bool?': { codes: ['boolean'] },
  'date?': { codes: ['date'] },
  'date_time?': { codes: ['dateTime'] },
  'time?': { codes: ['time'] },
  'nil?': { codes: ['null'] },
  'none?': { codes: ['null'], yields: true },
  'array?': { codes: ['array'] },
  'hash?': { codes: ['object'] },
  'type?': { codes: ['instance'], tokens: { type: 'name' } },
  'respond_to?': { codes: ['interface'], tokens: { method: 'list' } },

  'eql?': { codes: ['eql'], tokens: { left: 'value' } },
  'is_eql?': { codes: ['eql'], tokens: { left: 'value' }, yields: true },
  'not_eql?': { codes: ['notEql'], tokens: { left: 'value' } },
  'gt?': { codes: ['gt'], tokens: { num: 'num' } },
  'gteq?': { codes: ['gteq'], tokens: { num: 'num' } },
  'lt?': { codes: ['lt'], tokens: { num: 'num' } },
  'lteq?': { codes: ['lteq'], tokens: { num: 'num' } },
  'included_in?': { codes: ['includedIn'], tokens: LIST },
  'inclusion?': { codes: ['includedIn'], tokens: LIST, yields: true },
  'excluded_from?': { codes: ['excludedFrom'], tokens: LIST },
  'exclusion?': { codes: ['excludedFrom'], tokens: LIST, yields: true },
  'includes?': { codes: ['includes'], tokens: { value: 'value' } },
  'excludes?': { codes: ['excludes'], tokens: { value: 'value' } },
  'size?': { codes: ['size'], tokens: SIZE, strings: true, ranges: true },
  'min_size?': { codes: ['minSize'], tokens: NUM, strings: true },
  'max_size?': { codes: ['maxSize'], tokens: NUM, strings: true },
  'bytesize?': { codes: ['bytesize'], tokens: SIZE, ranges: true },
  'min_bytesize?': { codes: ['minBytesize'], tokens: NUM },
  'max_bytesize?': { codes: ['maxBytesize'], tokens: NUM },
  'format?': { codes: ['format'] },
  'odd?': { codes: ['odd'] },
  'even?': { codes: ['even'] },
  'uri?': { codes: ['uri'] },
  'uuid_v4?': { codes: ['uuid'] },
  ...Object.fromEntries([1, 2, 3, 5, 6, 7, 8].map((version) => [`uuid_v${version}?`, OTHER_UUID])),
  'true?': null,
  'false?': null,
};
