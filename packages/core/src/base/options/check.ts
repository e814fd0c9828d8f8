import * as z from 'zod/mini';
import { faultsIn } from './describe.ts';
import { OptionError } from './error.ts';

const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** An option that is an object with the named methods. */
export const withMethods = (expected: string, ...names: string[]): z.ZodMiniType =>
  z.custom(
    (value) => names.every((name) => typeof Object(value)[name] === 'function'),
    `must be ${expected}`,
  );

export const LIFTS_A_LIMIT = 'is undefined, which would lift a limit. Give it a value, or leave it out';

/** For an option whose absence means no check. It may be left out, but an unset variable must not do that. */
export const ifNamed = (schema: z.ZodMiniType): z.ZodMiniType =>
  z.exactOptional(
    z.pipe(
      z.custom((value) => value !== undefined, LIFTS_A_LIMIT),
      schema,
    ),
  );

/** For an option that is checked where it is used. */
export const anything = z.optional(z.unknown());
export const aFunction = z.custom((value) => typeof value === 'function', 'must be a function');
export const aText = z.string().check(z.minLength(1));
export const aCount = z.int().check(z.minimum(1));
export const aTimeout = aCount.check(z.maximum(LONGEST_TIMER_MS));
export const aHeaderName = z.string().check(z.regex(/^[\w!#$%&'*+.^`|~-]+$/, 'must be an HTTP header name'));
export const aStore = withMethods('a store, such as memoryStore() or sqliteStore(path)', 'append', 'spend');

/** Throws a TypeError that names the first wrong option. Unknown names are wrong: a typo must not drop a check. */
export function checkOptions(where: string, schema: z.core.$ZodType, options: unknown, entry?: string): void {
  const [fault] = faultsIn(schema, options);
  if (!fault) return;
  const { path, advice } = fault;
  throw new OptionError(where, advice, path ? { path, entry } : { label: 'the options object', entry });
}
