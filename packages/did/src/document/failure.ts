import { PctError } from '@pctkit/core';

/** The DID names no usable key, and trying again will not change that. */
export const unresolvable = (reason: string): PctError => new PctError('did_unresolvable', reason);

/** Nothing is known of the DID, since whoever knows did not answer. */
export const unreachable = (reason: string, cause: unknown): PctError =>
  new PctError('did_unreachable', `${reason} Try again later.`, { status: 503, cause });
