import { demand, demandKnown } from '../../core/src/index.ts';
import type { I18nextInstance } from './i18next/instance.ts';
import { appCatalogs, givenBundles } from './i18next/source.ts';
import { BaseMessages, type PlainMessagesOptions } from './sets/base-messages.ts';
import { readLocales } from './sets/given-locales.ts';

/** The settings of `new Messages()`. */
export interface MessagesOptions extends PlainMessagesOptions {
  /** An application's own instance, whose `proviso` namespace wins over `locales`. */
  readonly i18next?: I18nextInstance;
}

/** A set of catalogs. It has no current language: each reading names its own. */
export class Messages extends BaseMessages {
  constructor(options: MessagesOptions = {}) {
    demandKnown(options, ['locales', 'defaultLocale', 'i18next', 'onMissing'], 'Messages option');
    const { locales = [], i18next, defaultLocale, onMissing } = options;
    demand(!i18next || typeof i18next.t === 'function', 'Messages: i18next must be an i18next instance.');
    const caller = 'Messages';
    const bundles = [locales].flat().flatMap((map) => givenBundles(readLocales(map, caller)));
    super({ caller, bundles: bundles.reverse(), live: i18next && appCatalogs(i18next), defaultLocale, onMissing });
  }
}
