/** How one reader writes numbers, dates and times. Any text may come as `locale` or `timeZone`. */
export interface Conventions {
  /** A language tag. An unknown or malformed one reads as `en`. */
  readonly locale: string;
  /** The zone of a date and time that has no offset. */
  readonly timeZone?: string | undefined;
  /** Overrides the locale's decimal mark. */
  readonly decimalMark?: '.' | ',' | undefined;
  /** Overrides the locale's order of day and month in `03/04/2024`. */
  readonly dateOrder?: 'dmy' | 'mdy' | undefined;
}

const MAX_TAG_LENGTH = 255;
/** A language tag. Its first group is the language, the script and the region. */
const TAG = /^([a-z]{2,3}(?:-[a-z]{4})?(?:-[a-z]{2}|-\d{3})?)(?:-[a-z\d]{1,8})*$/i;

/** Keeps what `make` gave for the last `limit` new keys. `undefined` is not kept, so it pushes nothing out. */
export function remember<T>(limit: number, make: (key: string) => T): (key: string) => T {
  const kept = new Map<string, T>();
  return (key) => {
    let value = kept.get(key);
    if (value === undefined && (value = make(key)) !== undefined) {
      if (kept.size >= limit) kept.delete(kept.keys().next().value!);
      kept.set(key, value);
    }
    return value as T;
  };
}

const resolve = remember(500, (tag) => {
  try {
    const name = TAG.exec(tag)?.[1] ?? 'en';
    // Without 'en', Intl would fall back on the machine's locale.
    const { locale } = new Intl.NumberFormat([name, 'en']).resolvedOptions();
    // Node knows the dates of some languages whose numbers it does not know.
    return locale === 'en' ? (Intl.DateTimeFormat.supportedLocalesOf(name.split('-')[0])[0] ?? locale) : locale;
  } catch {
    return 'en';
  }
});

/** The nearest locale that `Intl` has data for, without variants or extensions. There are about a thousand of them. */
export function localeOf({ locale }: Conventions): string {
  return locale.length > MAX_TAG_LENGTH ? 'en' : resolve(locale);
}
