import { isDateObject } from '../../../core/src/index.ts';
import type { Shape } from '../model/description.ts';

/** A default or an example as JSON would carry it, or undefined if JSON cannot. */
export function toJsonValue(value: unknown, shape: Shape): unknown {
  try {
    const json: unknown = JSON.parse(
      JSON.stringify(value, (_, part: unknown) => (typeof part === 'bigint' ? String(part) : part)),
    );
    const isDay = isDateObject(value) && shape.kind === 'leaf' && shape.leaf.name === 'date';
    return isDay ? (json as string).slice(0, 10) : json;
  } catch {
    return undefined;
  }
}
