import { DefinitionError, demandKnown } from '../../../core/src/index.ts';
import type { Bundle } from '../catalogs/bundle.ts';
import { beyondPlain, plainBundle } from '../catalogs/plain-bundle.ts';
import type { Messages } from '../messages.ts';
import { BaseMessages, type PlainMessagesOptions } from './base-messages.ts';
import { readLocales, type GivenCatalog } from './given-locales.ts';
import { isShippedText } from './shipped.ts';

function checkedBundle({ name: locale, tag, tables }: GivenCatalog): Bundle {
  for (const { section, namespace, key, texts } of tables) {
    for (const [name, text] of texts) {
      const piece = beyondPlain(text);
      if (piece === undefined) continue;
      const at = [namespace && `namespaces.${namespace}`, key && `keys.${key}`, section !== 'words' && section, name];
      throw new DefinitionError(
        `plainMessages: in the "${locale}" catalog, ${at.filter(Boolean).join('.')} has ${piece}, which needs i18next. ` +
          'Write only placeholders such as {{name}}, or use new Messages().',
      );
    }
  }
  return plainBundle(tag, tables, isShippedText);
}

/** A `Messages` that brings no i18next into a bundle. Its texts may have `{{name}}` and plural forms, and no more. */
export function plainMessages(options: PlainMessagesOptions = {}): Messages {
  demandKnown(options, ['locales', 'defaultLocale', 'onMissing'], 'option of plainMessages:');
  const { locales = [], defaultLocale, onMissing } = options;
  const caller = 'plainMessages';
  const bundles = [locales].flat().flatMap((map) => readLocales(map, caller).map(checkedBundle));
  return new BaseMessages({ caller, bundles: bundles.reverse(), defaultLocale, onMissing });
}
