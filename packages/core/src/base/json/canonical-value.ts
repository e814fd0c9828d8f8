import canonicalize from 'canonicalize';
import { tagOf } from '../bytes/view.ts';
import { PctError } from '../refusal/error.ts';
import { DEFAULT_JSON_DEPTH } from './canonical-bytes.ts';

export const isObject = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]';

const LONE_SURROGATE = 'a string with a lone surrogate';

const isDigit = (character = ''): boolean => character >= '0' && character <= '9';

interface Survey {
  maxDepth: number;
  /** The place of the loss that was found. */
  path: (string | number)[];
  /** Whether all so far is data of which `JSON.stringify` gives the RFC 8785 form, once its keys are in order. */
  isPlain: boolean;
  isInOrder: boolean;
  /** Whether a copy would keep these keys in the order given. One that starts with a digit may jump ahead. */
  isSortable: boolean;
}

/** Names the first thing in `value` that JSON would lose or change. */
function findLoss(given: unknown, depth: number, survey: Survey): string | undefined {
  let value = given;
  const toJSON = typeof given === 'string' ? undefined : (given as { toJSON?: unknown } | null)?.toJSON;
  if (typeof toJSON === 'function') {
    if (tagOf(given) === 'Date' && Number.isNaN((given as Date).getTime())) return 'an invalid Date';
    value = toJSON.call(given);
    survey.isPlain = false;
  }

  if (typeof value === 'string') return value.isWellFormed() ? undefined : LONE_SURROGATE;
  if (value === null || typeof value === 'boolean') return undefined;
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : String(value);
  if (!Array.isArray(value) && !isObject(value))
    return value === undefined ? 'undefined' : `a ${tagOf(value)}`;
  if (depth >= survey.maxDepth) return `a cycle, or nesting past the depth limit of ${survey.maxDepth}`;
  // JSON.stringify runs out of stack sooner than this walk does.
  if (depth >= DEFAULT_JSON_DEPTH) survey.isPlain = false;
  return Array.isArray(value) ? lossInList(value, depth + 1, survey) : lossInObject(value, depth + 1, survey);
}

function placed(loss: string, key: string | number, { path }: Survey): string {
  path.unshift(key);
  return loss;
}

function lossInList(list: unknown[], depth: number, survey: Survey): string | undefined {
  for (let at = 0; at < list.length; at++) {
    const loss = findLoss(list[at], depth, survey);
    if (loss) return placed(loss, at, survey);
  }
  return undefined;
}

function lossInObject(object: Record<string, unknown>, depth: number, survey: Survey): string | undefined {
  if (Object.getPrototypeOf(object) !== Object.prototype) survey.isPlain = false;
  let lastKey = '';
  for (const key of Object.keys(object)) {
    if (!key.isWellFormed()) return LONE_SURROGATE;
    const member = object[key];
    // An undefined property is an absent one, as everywhere in TypeScript. In a list it would become null.
    if (member === undefined) continue;
    if (key < lastKey) survey.isInOrder = false;
    if (isDigit(key[0]) || key === '__proto__') survey.isSortable = false;
    lastKey = key;
    const loss = findLoss(member, depth, survey);
    if (loss) return placed(loss, key, survey);
  }
  return undefined;
}

function withKeysSorted(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) {
    // An ORM's list may have a `map` of its own.
    const list: unknown[] = [];
    for (let at = 0; at < value.length; at++) list.push(withKeysSorted(value[at]));
    return list;
  }
  const sorted: Record<string, unknown> = {};
  for (const key of Object.keys(value).sort()) sorted[key] = withKeysSorted(Reflect.get(value, key));
  return sorted;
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
  const survey = { maxDepth, path, isPlain: true, isInOrder: true, isSortable: true };
  const loss = findLoss(value, 0, survey);
  if (loss) {
    const place = namesPlace && path.length > 0 ? `, found at /${path.slice(0, 8).join('/')}` : '';
    throw new PctError('body_invalid', `JSON cannot hold ${loss}${place}. Convert it first.`);
  }
  if (survey.isPlain && survey.isInOrder) return JSON.stringify(value);
  return survey.isPlain && survey.isSortable
    ? JSON.stringify(withKeysSorted(value))
    : (canonicalize(value) as string);
}

export function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value !== null) {
    for (const member of Array.isArray(value) ? value : Object.values(value)) deepFreeze(member);
    Object.freeze(value);
  }
  return value;
}
