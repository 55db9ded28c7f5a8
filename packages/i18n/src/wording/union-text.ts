// The parts of a failed union's text that no catalog words.
import { cached, type Alternative, type Path } from '../../../core/src/index.ts';
import type { Label, Translator } from './translator.ts';

/** What stands for a name that the sender chose. */
const SENT_NAME = '*';
/** In a recursive type, the sender chooses a path's length. A longer one is shown by its two ends. */
const MAX_STEPS = 12;

// Keyed by loaded tags only.
const disjunctions = new Map<string, Intl.ListFormat>();

/** "a, b or c", in the translator's language. */
export function joinWithOr(translator: Translator, texts: readonly string[]): string {
  const { locale } = translator;
  const joiner = translator.orJoiner();
  if (joiner) return [...new Set(texts)].join(joiner);
  return cached(disjunctions, locale, () => new Intl.ListFormat(locale, { type: 'disjunction' })).format(
    new Set(texts),
  );
}

/** Names the place of an alternative: `from.city`, or `From › City`. Undefined if that is no key inside the union. */
export function alternativeLabel(
  { reason, path, sent }: Alternative,
  labelAt: (pathInUnion: Path) => Label | undefined,
): string | undefined {
  if (sent) return SENT_NAME;
  if (!path.some((step) => typeof step === 'string')) return undefined;
  const steps = reason.code === 'unknownKey' ? [...path.slice(0, -1), SENT_NAME] : path;
  const names: string[] = [];
  let labelled = false;
  // The label of `from.city` stands for both keys. This counts those that are still to be passed over.
  let covered = 0;
  for (let index = steps.length - 1; index >= 0; index--) {
    const step = steps[index]!;
    const isKey = typeof step === 'string';
    if (covered > 0) {
      if (isKey) covered--;
      continue;
    }
    const label = isKey ? labelAt(steps.slice(0, index + 1)) : undefined;
    names.unshift(label?.text ?? String(step));
    labelled ||= label !== undefined;
    covered = label ? label.keys - 1 : 0;
  }
  if (names.length > MAX_STEPS) names.splice(MAX_STEPS / 2, names.length - MAX_STEPS, '…');
  return names.join(labelled ? ' › ' : '.');
}
