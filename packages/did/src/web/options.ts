import { aCount, aFunction, ifNamed } from '@pctkit/core/internal';
import * as z from 'zod/mini';
import { aCidr } from '../address/cidr.ts';
import type { Lookup, PinnedFetch } from '../platform/contract.ts';

export interface DidWebOptions {
  /** The only hosts to ask, each with its port unless that is 443. Any public host by default. */
  hosts?: readonly string[];
  /** CIDR ranges in which private addresses and IP literals are allowed. None by default. */
  allowAddresses?: readonly string[];
  /** How long a document is kept, and so how long a withdrawn key still works. 60,000 by default. */
  maxAgeMs?: number;
  /** Of a document, in bytes. 64 KiB by default. */
  maxSize?: number;
  /** Gives every address of a host. The system's resolver by default, where the runtime has one. */
  lookup?: Lookup;
  /** Its third argument has the checked addresses. Connect to those alone, or DNS rebinding gets past the check. */
  fetch?: PinnedFetch;
}

export const didWebSchema = z.strictObject({
  hosts: ifNamed(z.array(z.string().check(z.regex(/^[^/\s*]+$/, 'must be a host, such as example.com')))),
  allowAddresses: z.optional(z.array(aCidr)),
  maxAgeMs: z.optional(z.int().check(z.minimum(0))),
  maxSize: z.optional(aCount),
  lookup: z.optional(aFunction),
  fetch: z.optional(aFunction),
});
