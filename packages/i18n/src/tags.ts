// Language tags. Text from outside is matched against the loaded tags here, before any cache or i18next sees it.

/** The canonical spelling of a language tag (`pt_br` gives `pt-BR`), or undefined if it is none. */
export function normalizeTag(tag: string): string | undefined {
  if (!/^[a-z]{2,3}(?:[-_][a-z\d]{1,8}){0,6}$/i.test(tag)) return undefined;
  try {
    const written = tag.replaceAll('_', '-');
    const canonical = Intl.getCanonicalLocales(written)[0]!;
    // Intl also replaces aliases (`tl` by `fil`); a tag keeps the name under which readers ask for it.
    return canonical.toLowerCase() === written.toLowerCase() ? canonical : written.toLowerCase();
  } catch {
    return undefined;
  }
}

/** The language of a tag: `pt` for `pt-BR`. */
export function languageOf(tag: string): string {
  return tag.split('-')[0]!;
}

/** The loaded tags that serve a reader, best first: the tag, its shorter forms, or else a sibling region. */
export function matchTags(wanted: string, loaded: readonly string[]): string[] {
  const asked = `${wanted.slice(0, 64).trim().toLowerCase().replaceAll('_', '-')}-`;
  const matches = loaded.filter((tag) => asked.startsWith(`${tag.toLowerCase()}-`));
  if (matches.length > 0) return matches.sort((a, b) => b.length - a.length);
  const sibling = loaded.find((tag) => asked.startsWith(`${languageOf(tag)}-`));
  return sibling === undefined ? [] : matchTags(sibling, loaded);
}

/** The loaded tag that an `Accept-Language` header prefers most, if it names any. */
export function negotiateTag(header: string, loaded: readonly string[]): string | undefined {
  let best: string | undefined;
  let bestWeight = 0;
  for (const range of header.split(',', 100)) {
    const [wanted = '', parameter = 'q=1'] = range.split(';', 2);
    const weight = Math.min(1, Number(/^\s*q\s*=([\d. ]+)$/i.exec(parameter)?.[1]));
    const [match] = weight > bestWeight ? matchTags(wanted, loaded) : [];
    if (match !== undefined) [best, bestWeight] = [match, weight];
  }
  return best;
}
