// Reads a state that may have come back from a client. What does not fit the contract is passed over.
import { NONE, byIndex, cached, isPlain } from '../../../core/src/index.ts';
import type { Limits, ParseOptions } from '../../../schema/src/index.ts';
import { layoutOf } from '../names/layout.ts';
import { MAX_NAME_PARTS, entryPlace, memberPlace, placeNamed, type Place } from '../names/places.ts';

/** What a state holds at one place, and below it. */
export interface Held {
  text: string | undefined;
  errors: readonly string[];
  hints: readonly string[];
  warnings: readonly string[];
  /** By declared key, index, or name of a record's entry. */
  readonly below: Map<string, Held>;
}

/** A state that has been read. */
export interface ReadState extends ParseOptions {
  heldAt(place: Place): Held;
}

const nothingHeld = (): Held => ({ text: undefined, errors: NONE, hints: NONE, warnings: NONE, below: new Map() });
const isTexts = (value: unknown): value is string[] =>
  Array.isArray(value) && Array.from(value).every((each) => typeof each === 'string');
const textOrNothing = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

/** A name counts as one field for every so many of its parts, so that long names cannot multiply the work. */
const PARTS_PER_FIELD = 16;

function sizeOfEntry([name, value]: [string, unknown]): number {
  const parts = name.split(/[.[]/, MAX_NAME_PARTS).length;
  return Math.ceil(parts / PARTS_PER_FIELD) * (Array.isArray(value) ? value.length || 1 : 1);
}

/** The entries of one part of a state. It has none if they are more than `limit`, each member of a list counted. */
function entriesWithin(part: unknown, limit: number): [string, unknown][] {
  const entries = isPlain(part) ? Object.entries(part) : [];
  const size = entries.reduce((sum, entry) => sum + sizeOfEntry(entry), 0);
  return size <= limit ? entries : [];
}

/** Reads anything as a state of the form at `root`. */
export function readState(root: Place, given: unknown, { maxFields, maxErrors }: Limits): ReadState {
  const state = isPlain(given) ? given : {};
  const top = nothingHeld();
  const makeAt = (place: Place): Held =>
    place.parent ? cached(makeAt(place.parent).below, place.step, nothingHeld) : top;
  const findAt = (place: Place): Held | undefined => (place.parent ? findAt(place.parent)?.below.get(place.step) : top);
  const hold = (place: Place | undefined, text: string): void => {
    if (place && layoutOf(place).holdsText) makeAt(place).text = text;
    else if (place && text === '') makeAt(place);
  };

  for (const [name, value] of entriesWithin(state.fields, maxFields)) {
    const place = placeNamed(root, name);
    if (!place) continue;
    if (typeof value === 'string') hold(place, value);
    // Where one branch has a text and another a list, a form sends a list of one just like a text.
    const members = value === '' ? NONE : typeof value === 'string' ? [value] : value;
    if (isTexts(members)) members.forEach((text, index) => hold(memberPlace(place, String(index)), text));
  }
  for (const kind of ['errors', 'hints', 'warnings'] as const) {
    for (const [name, texts] of entriesWithin(state[kind], Math.max(maxFields, maxErrors + 1))) {
      const place = placeNamed(root, name);
      if (place && isTexts(texts)) makeAt(place)[kind] = texts;
    }
  }
  return {
    locale: textOrNothing(state.locale),
    timeZone: textOrNothing(state.timeZone),
    heldAt: (place) => findAt(place) ?? nothingHeld(),
  };
}

/** The rows of a list, or the entries of a record, that a state has. A tuple always has all its members. */
export function rowPlaces(place: Place, state: ReadState): Place[] {
  const { isList, tupleSize } = layoutOf(place);
  const steps = [...state.heldAt(place).below.keys()];
  if (!isList) return steps.flatMap((name) => entryPlace(place, name) ?? []);
  const indexes = new Set([...Array.from({ length: tupleSize }, (_, index) => String(index)), ...steps]);
  return [...indexes].sort(byIndex).flatMap((index) => memberPlace(place, index) ?? []);
}
