import { isObject } from '../../base/json/canonical-value.ts';

export const POINTER = /^(?:\/(?:[^/~]|~[01])*)+$/;

export type Container = Record<string, unknown>;
export type Place = [container: Container, key: string];

function keysIn(value: unknown, step: string): string[] {
  if (!isObject(value) && !Array.isArray(value)) return [];
  if (step === '*') return Object.keys(value);
  return Object.prototype.propertyIsEnumerable.call(value, step) ? [step] : [];
}

/** Every place that an RFC 6901 pointer names. The step `*` stands for each item or member. */
export function placesAt(root: unknown, pointer: string): Place[] {
  let values = [root];
  let places: Place[] = [];
  for (const escaped of pointer.split('/').slice(1)) {
    const step = escaped.replaceAll('~1', '/').replaceAll('~0', '~');
    const isLiteralList = (value: unknown): boolean =>
      Array.isArray(value) && step !== '*' && !/^\d+$/.test(step);
    // A list where the pointer expects a record would otherwise carry that record's fields past it.
    while (values.some(isLiteralList))
      values = values.flatMap((value) => (isLiteralList(value) ? value : [value]));
    places = values.flatMap((value) => keysIn(value, step).map((key): Place => [value as Container, key]));
    // So would a lone record where it expects a list, as XML converters write a list of one.
    const lone = step === '*' ? values.filter(isObject) : [];
    values = [...lone, ...places.map(([container, key]) => container[key])];
  }
  return places;
}
