import canonicalize from 'canonicalize';
import { tagOf } from '../bytes/view.ts';
import { PctError } from '../refusal/error.ts';
import { DEFAULT_JSON_DEPTH } from './canonical-bytes.ts';

export const isObject = (value: unknown): value is Record<string, unknown> => tagOf(value) === 'Object';

const LONE_SURROGATE = 'a string with a lone surrogate';

/** Names the first thing in `value` that JSON would lose or change, and leaves its place in `path`. */
function findLoss(given: unknown, path: (string | number)[], maxDepth: number): string | undefined {
  if (tagOf(given) === 'Date' && Number.isNaN((given as Date).getTime())) return 'an invalid Date';
  const { toJSON } = Object(given) as { toJSON?: unknown };
  const value: unknown = typeof toJSON === 'function' ? toJSON.call(given) : given;

  if (value === null || typeof value === 'boolean') return undefined;
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : String(value);
  if (typeof value === 'string') return value.isWellFormed() ? undefined : LONE_SURROGATE;
  if (!Array.isArray(value) && !isObject(value))
    return value === undefined ? 'undefined' : `a ${tagOf(value)}`;
  if (path.length >= maxDepth) return `a cycle, or nesting past the depth limit of ${maxDepth}`;

  for (const [key, member] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    if (typeof key === 'string' && !key.isWellFormed()) return LONE_SURROGATE;
    // An undefined property is an absent one, as everywhere in TypeScript. In a list it would become null.
    if (typeof key === 'string' && member === undefined) continue;
    path.push(key);
    const loss = findLoss(member, path, maxDepth);
    if (loss) return loss;
    path.pop();
  }
  return undefined;
}

/**
 * The RFC 8785 form of a value. Set `namesPlace` only for your own data: keys are content, and errors are recorded.
 *
 * @throws PctError `body_invalid`, for what JSON would lose, such as NaN or a Map.
 */
export function canonicalJson(
  value: unknown,
  maxDepth: number = DEFAULT_JSON_DEPTH,
  namesPlace = false,
): string {
  const path: (string | number)[] = [];
  const loss = findLoss(value, path, maxDepth);
  if (loss) {
    const place = namesPlace && path.length > 0 ? `, found at /${path.slice(0, 8).join('/')}` : '';
    throw new PctError('body_invalid', `JSON cannot hold ${loss}${place}. Convert it first.`);
  }
  return canonicalize(value) as string;
}

export function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value !== null) {
    for (const member of Array.isArray(value) ? value : Object.values(value)) deepFreeze(member);
    Object.freeze(value);
  }
  return value;
}
