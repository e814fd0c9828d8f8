import { encodeUtf8 } from '../../base/bytes/view.ts';
import { CLOSE_BRACE, CLOSE_BRACKET, COMMA, OPEN_BRACE, OPEN_BRACKET } from '../../base/json/ascii.ts';
import { Cursor } from '../../base/json/cursor.ts';
import type { Work } from '../../base/time/slices.ts';

export const POINTER = /^(?:\/(?:[^/~]|~[01])*)+$/;

/** What happens at a place. An item of a list is blanked and not removed, so that the others keep their places. */
export type Change = 'remove' | 'blank' | 'pseudonymise';

/** Gets each range of the text to change, in order. No two overlap. */
export type OnPlace = (start: number, end: number, change: Change) => void;

/** What is left of a pointer. */
interface Step {
  name: string;
  /** The name as a canonical key. */
  key: Uint8Array;
  isIndex: boolean;
  next: Step | 'redact' | 'pseudonymise';
}

/** What it costs to look into an object or a list. */
const VISIT_COST = 32;

const stepsOf = (pointer: string, end: Step['next']): Step =>
  pointer
    .split('/')
    .slice(1)
    .reduceRight((next, escaped): Step => {
      const name = escaped.replaceAll('~1', '/').replaceAll('~0', '~');
      return { name, key: encodeUtf8(JSON.stringify(name)), isIndex: /^\d+$/.test(name), next };
    }, end) as Step;

/** A lone record where a pointer expects a list counts as a list of one, as XML converters write that. */
function asLoneRecord(steps: readonly Step[]): Step[] {
  const all = new Set(steps);
  for (const { name, next } of all) if (name === '*' && typeof next === 'object') all.add(next);
  return [...all];
}

function intoMember(steps: readonly Step[], json: Uint8Array, start: number): Step['next'][] {
  const isNamed = ({ name, key }: Step): boolean =>
    name === '*' || key.every((byte, at) => json[start + at] === byte);
  return steps.filter(isNamed).map(({ next }) => next);
}

/** A list where a pointer expects a record would otherwise carry that record's fields past it. */
function intoItem(steps: readonly Step[], index: number): Step['next'][] {
  const inner = new Set<Step['next']>();
  for (const step of steps) {
    if (step.name === '*' || (step.isIndex && step.name === String(index))) inner.add(step.next);
    else if (!step.isIndex) inner.add(step);
  }
  return [...inner];
}

/** Moves past the value at the cursor, and reports the places in it. */
function* visit(cursor: Cursor, outer: readonly Step[], onPlace: OnPlace): Work<void> {
  const { json } = cursor;
  const isList = json[cursor.at] === OPEN_BRACKET;
  const steps = isList ? outer : asLoneRecord(outer);
  const closer = isList ? CLOSE_BRACKET : CLOSE_BRACE;
  if (json[cursor.at + 1] === closer) cursor.at++;
  for (let index = 0, hasKept = false; json[cursor.at] !== closer; index++) {
    const memberStart = ++cursor.at;
    if (!isList) while (!cursor.pass()) yield cursor.step;
    const inner = isList ? intoItem(steps, index) : intoMember(steps, json, memberStart);
    const start = isList ? cursor.at : ++cursor.at;
    const isRedacted = inner.includes('redact');
    const isPlace = isRedacted || inner.includes('pseudonymise');
    cursor.charge(VISIT_COST);
    if (!isPlace && inner.length > 0 && (json[start] === OPEN_BRACE || json[start] === OPEN_BRACKET)) {
      yield* visit(cursor, inner as Step[], onPlace);
    }
    while (!cursor.pass()) yield cursor.step;

    const end = cursor.at;
    if (isRedacted && !isList) {
      // A member takes one comma with it.
      if (hasKept) onPlace(memberStart - 1, end, 'remove');
      else onPlace(memberStart, json[end] === COMMA ? end + 1 : end, 'remove');
      continue;
    }
    hasKept = true;
    if (isPlace) onPlace(start, end, isRedacted ? 'blank' : 'pseudonymise');
  }
  cursor.at++;
}

/** Finds every place that these RFC 6901 pointers name in what `readJson` gave. The step `*` is each item or member. */
export function* findPlaces(
  json: Uint8Array,
  pointers: { redact: readonly string[]; pseudonymise: readonly string[] },
  onPlace: OnPlace,
  step?: number,
): Work<void> {
  const steps = [
    ...pointers.redact.map((pointer) => stepsOf(pointer, 'redact')),
    ...pointers.pseudonymise.map((pointer) => stepsOf(pointer, 'pseudonymise')),
  ];
  if (json[0] === OPEN_BRACE || json[0] === OPEN_BRACKET)
    yield* visit(new Cursor(json, step), steps, onPlace);
}
