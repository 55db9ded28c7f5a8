import { cached } from '../../../core/src/index.ts';
import type { Bundle } from '../catalogs/bundle.ts';
import { tokensOf } from '../catalogs/template.ts';
import { matchTags } from '../tags.ts';

/** One thing that a locale lacks. */
export interface AuditFinding {
  readonly locale: string;
  /** The name in the catalog's `errors`, with its variant if it has one. */
  readonly code: string;
  /** No text at all, no text for a plural form, a token left out, or a token that no failure supplies. */
  readonly problem: 'missingCode' | 'missingPlural' | 'missingToken' | 'unknownToken';
  /** The plural form or the token. */
  readonly name?: string;
}

/** Token names, by plural form ('' for none), by code. */
type Entries = Map<string, Map<string, string[]>>;

// A size's limit is supplied under both names.
const sameToken = (a: string, b: string): boolean => a === b || [a, b].sort().join() === 'count,num';

function entriesOf(bundles: readonly Bundle[]): Entries {
  const entries: Entries = new Map();
  for (const bundle of bundles) {
    for (const { section, namespace, key, texts } of bundle.tables) {
      if (section !== 'errors' || (namespace ?? key) !== undefined) continue;
      for (const [name, text] of texts) {
        const [, code = '', form = ''] = /^(.*?)(?:_(zero|one|two|few|many|other))?$/s.exec(name)!;
        const tokens = tokensOf(bundle.parse(text), bundle.tag);
        const forms = cached(entries, code, () => new Map<string, string[]>());
        if (!forms.has(form)) forms.set(form, tokens);
      }
    }
  }
  return entries;
}

/** Compares each locale's `errors` with those of all locales. `bundles` has the latest catalog first. */
export function audit(bundles: readonly Bundle[], tags: readonly string[], builtIn: Bundle): AuditFinding[] {
  const inTags = (wanted: readonly string[]): Bundle[] => wanted.flatMap((tag) => bundles.filter((b) => b.tag === tag));
  const builtInEntries = entriesOf([builtIn]);
  const reference = new Map([...entriesOf(inTags(tags)), ...entriesOf(inTags(['en'])), ...builtInEntries]);
  const findings: AuditFinding[] = [];

  for (const locale of tags) {
    const own = inTags(matchTags(locale, tags));
    const entries = entriesOf(own);
    for (const [code, model] of reference) {
      const report = (problem: AuditFinding['problem'], names: Iterable<string>): void => {
        for (const name of new Set(names)) findings.push({ locale, code, problem, name });
      };
      const forms = entries.get(code);
      if (!forms) {
        // Forms can do with the other texts of a code, whose lack is reported.
        if (builtInEntries.has(code) && code.includes('_form')) continue;
        // A built-in code's plain text serves its variants too, except that an exact size is no range.
        // Its text for a date serves for a time.
        const plain = builtInEntries.has(code) ? entries.get(code.split('_')[0]!) : undefined;
        const exact = [...(plain?.values() ?? [])].flat().some((token) => sameToken(token, 'num'));
        const asDate = builtInEntries.has(code) && entries.has(code.replace(/_time$/, '_date'));
        const served = asDate || (plain && !(exact && /range$/i.test(code)));
        if (!served) findings.push({ locale, code, problem: 'missingCode' });
        continue;
      }
      const { pluralCategories } = own[0]!.plurals().resolvedOptions();
      report('missingPlural', forms.has('') ? [] : pluralCategories.filter((form) => !forms.has(form)));

      const expected = (model.get('other') ?? [...model.values()][0]!).filter((token) => token !== 'label');
      const lacking = (tokens: string[], among: string[]): string[] =>
        tokens.filter((token) => !among.some((other) => sameToken(token, other)));
      // "One item" and "two items" may spell their number out.
      const spelled = (form: string): string[] => (['zero', 'one', 'two'].includes(form) ? ['count'] : []);
      report(
        'missingToken',
        [...forms].flatMap(([form, tokens]) => lacking(expected, [...tokens, ...spelled(form)])),
      );
      report(
        'unknownToken',
        lacking([...forms.values()].flat(), [...expected, 'label', ...(model.has('') ? [] : ['count'])]),
      );
    }
  }
  return findings;
}
