import { demand, show } from '../../core/src/index.ts';

/** The country that a format is declared for, in upper case. Throws a `DefinitionError` unless it is a known one. */
export function declaredCountry(format: string, given: unknown, known: readonly string[]): string {
  const country = typeof given === 'string' ? given.toUpperCase() : '';
  demand(
    known.includes(country),
    `${format} does not know the country ${show(given)}. Use one of: ${known.toSorted().join(', ')}.`,
  );
  return country;
}
