import { negotiateTag, parseTag, sameLanguage, translatorFor } from '../../i18n/src/index.ts';
import type { RequestPlan } from './request/plan.ts';

/** The locale that a request is checked in, unless the application names one. */
export function localeOfRequest(
  { scope: { messages }, readsTypedText }: RequestPlan,
  header: string | undefined,
): string {
  const served = messages?.negotiate(header) ?? 'en';
  if (!readsTypedText) return served;

  // A catalog for `de` words the messages, but a reader in Switzerland still types numbers as in `de-CH`.
  const inServedLanguage = (wanted: string): string | undefined =>
    sameLanguage(wanted, served) ? parseTag(wanted)?.base : undefined;
  // A catalog for a variant, such as `ca-ES-valencia`, was asked for by its whole name.
  if (parseTag(served)?.rest) return served;
  const own = header ? negotiateTag(header, inServedLanguage) : undefined;
  return own ?? inServedLanguage(translatorFor(messages, undefined).readerLocale) ?? served;
}
