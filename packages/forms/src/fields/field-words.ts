// What the reader calls a field and its options.
import { keyWords, translatorFor } from '../../../i18n/src/index.ts';
import { textsOf, type TypesAtPath } from '../../../schema/src/index.ts';
import { pathOfPlace, placesDownTo, type Place } from '../names/places.ts';
import { alternativesOf } from './required.ts';

/** The words of one field. */
export interface FieldWords {
  readonly label: string;
  readonly description: string | undefined;
  labelOfChoice(value: unknown): string;
}

/** The words of the field at a place, which has these types. */
export function fieldWords(place: Place, types: TypesAtPath, locale: string | undefined): FieldWords {
  const { settings } = types[0]!;
  // A row has no name of its own, and goes by the label of its list.
  const named = placesDownTo(place).findLast(({ kind }) => kind !== 'member')!;
  const words = keyWords(
    settings,
    locale,
    pathOfPlace(place),
    textsOf(types.concat(named === place ? [] : named.types)),
  );
  const annotation = (name: 'title' | 'description'): string | undefined =>
    alternativesOf(types).find(({ meta }) => meta?.[name] !== undefined)?.meta![name];
  return {
    label: words.label ?? annotation('title') ?? named.step,
    description: (place.kind === 'member' ? undefined : words.description) ?? annotation('description'),
    labelOfChoice(value) {
      const plain = (): string | undefined =>
        typeof value === 'boolean'
          ? translatorFor(settings.messages, locale).word(value ? 'yes' : 'no', [])
          : undefined;
      return words.memberLabel(value) ?? plain() ?? String((value as string | null) ?? '');
    },
  };
}
