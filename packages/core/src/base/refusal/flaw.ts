import type { PctError } from './error.ts';

/** Why some text could not be read, for a program that got it from a file and not from a request. */
export interface Flaw {
  /** Continues a sentence that starts with the text's name. A plain syntax error has none. */
  fault?: string | undefined;
  /** In bytes. */
  offset?: number;
}

export const withFlaw = (error: PctError, flaw: Flaw): PctError =>
  Object.defineProperty(error, 'flaw', { value: flaw });

export const flawOf = (error: unknown): Flaw | undefined => Object(error).flaw;
