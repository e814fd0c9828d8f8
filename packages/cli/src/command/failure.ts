import { getSystemErrorMap } from 'node:util';
import { OptionError } from '@pctkit/core/internal';

/** `refused` is a verdict. Whatever stopped a verdict from being reached is `usage`, so no script confuses the two. */
export const EXIT = { ok: 0, refused: 1, usage: 2 } as const;

/** A mistake that the user can mend. The message names the cause and the fix. */
export class UsageError extends Error {}

/** The library's options that hold a file's content or a flag's value. Their names mean nothing on a command line. */
const GIVEN_WHOLE = new Set<unknown>(['saved', 'key', 'jwks', 'jwksUrl']);

/** V8's words, when a schema finds more faults than a call can take arguments. */
const STACK_OVERFLOW = 'Maximum call stack size exceeded';

/** An error in a sentence, without the code and system call that Node puts around it. */
export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  if (error instanceof RangeError && error.message === STACK_OVERFLOW)
    return 'The input has too many values, or too many levels, to check. Is it the right file?';
  if (error instanceof OptionError) return GIVEN_WHOLE.has(error.path) ? error.advice : error.fault;
  const { errno, message } = Object(error) as NodeJS.ErrnoException;
  const words = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
  return words ? `${words.charAt(0).toUpperCase()}${words.slice(1)}.` : (message ?? String(error));
}

/**
 * Runs `work`, and puts the file or option at fault before whatever it throws.
 *
 * @example
 * const registry = await blaming(path, () => createKeyRegistry({ saved }));
 */
export async function blaming<T>(what: string, work: () => T | PromiseLike<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    if (cause instanceof UsageError) throw cause;
    const message = messageOf(cause);
    const continuesSentence = cause instanceof OptionError && GIVEN_WHOLE.has(cause.path);
    throw new UsageError(`${what}${continuesSentence ? '' : ':'} ${message}`, { cause });
  }
}
