import { NONE, demand, dotted, type Path } from '../../../core/src/index.ts';
import { childrenOf, type Description } from '../model/description.ts';
import { ownSettings, rootSettings, type Settings } from '../model/settings.ts';
import { NEEDS_TIME_ZONE } from '../values/typed.ts';

/** Refuses a form with a date and time whose zone nobody has named. One behind a lazy type is refused when it is met. */
export function demandTimeZones(description: Description, outer: Settings = rootSettings(), path: Path = NONE): void {
  const { shape } = description;
  if (shape.kind === 'lazy' || (shape.kind === 'variant' && shape.hasLazyTags)) return;
  const settings = ownSettings(shape, outer);
  if (shape.kind === 'leaf') {
    const isOpen = shape.leaf.name === 'dateTime' && settings.mode === 'form' && settings.timeZone === undefined;
    demand(!isOpen, `Key "${dotted(path)}": ${NEEDS_TIME_ZONE}`);
  } else if (shape.kind === 'object') {
    for (const [name, { type }] of shape.keys) demandTimeZones(type, settings, [...path, name]);
  } else for (const child of childrenOf(shape)) demandTimeZones(child, settings, path);
}
