// Built-in English is read without i18next. So an application that makes no `Messages` has no i18next in its bundle.
import en from '../../../../locales/en.json' with { type: 'json' };
import type { Bundle } from './bundle.ts';
import { readCatalog } from './catalog.ts';
import { plainBundle } from './plain-bundle.ts';

let bundle: Bundle | undefined;

/** The texts that lie under all others. */
export function english(): Bundle {
  return (bundle ??= plainBundle('en', readCatalog(en), () => true));
}
