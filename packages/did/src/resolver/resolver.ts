import type { Clock } from '@pctkit/core';
import {
  type Awaitable,
  aFunction,
  auditOptionsShape,
  checkOptions,
  DEFAULT_TIMEOUT_MS,
  systemClock,
  withDeadline,
} from '@pctkit/core/internal';
import * as z from 'zod/mini';
import { type DidDocument, type KeyUse, keysFor, type ListedKey, listedKeys } from '../document/document.ts';
import { unreachable, unresolvable } from '../document/failure.ts';
import { didOf } from '../document/syntax.ts';
import type { PublicKey } from '../key/public-key.ts';
import { type DidWebOptions, didWebSchema } from '../web/options.ts';
import { didWebResolver } from '../web/resolve.ts';
import { knownDidKey, resolveDidKey } from './did-key.ts';

/** Gives a DID's document, or nothing if there is none. If it throws, the DID counts as unreachable. */
export type DidMethod = (did: string) => Awaitable<DidDocument | undefined>;

export interface DidOptions {
  /** Further methods by name, such as `{ pk }`. Their answers are not cached. `web` replaces the built-in one. */
  methods?: Record<string, DidMethod>;
  web?: DidWebOptions;
}

export interface ResolverOptions extends DidOptions {
  clock?: Clock;
  /** 5,000 by default. */
  timeoutMs?: number;
}

export interface Resolver {
  /**
   * Every key that may sign for a DID, or the one that a DID URL names. The list is never empty.
   * With `use`, only keys whose verification relationship allows that.
   *
   * @throws PctError `did_unresolvable` (403) or `did_unreachable` (503)
   */
  resolve(didOrUrl: string, use?: KeyUse): Promise<readonly PublicKey[]>;
}

const shape = { methods: z.optional(z.record(z.string(), aFunction)), web: z.optional(didWebSchema) };
const { clock, timeoutMs } = auditOptionsShape;
const optionsSchema = z.strictObject({ ...shape, clock, timeoutMs });

/** The `dids` option, to spread into the zod schema of a guard's options. */
export const didOptionsShape: { dids: z.ZodMiniOptional } = { dids: z.optional(z.strictObject(shape)) };

/**
 * Finds the keys of DIDs. It is cheap to make for each request, since its caches belong to the process.
 *
 * @example
 * const resolver = createResolver({ web: { hosts: ['agents.example'] } });
 * const keys = await resolver.resolve('did:web:agents.example');
 */
export function createResolver(options: ResolverOptions = {}): Resolver {
  checkOptions('createResolver', optionsSchema, options);
  const { methods = {}, web = {}, clock = systemClock, timeoutMs = DEFAULT_TIMEOUT_MS } = options;
  const resolveDidWeb = didWebResolver(web, clock, timeoutMs);

  async function ask(method: DidMethod, did: string): Promise<readonly ListedKey[]> {
    const document = await withDeadline(timeoutMs, () => method(did)).catch((cause: unknown) => {
      throw unreachable('The DID method failed or did not answer in time.', cause);
    });
    if (!document) throw unresolvable('The DID has no document. Check its spelling.');
    return listedKeys(did, document, clock());
  }

  async function keysOf(did: string, use: KeyUse | undefined): Promise<readonly PublicKey[]> {
    const name = did.slice('did:'.length, did.indexOf(':', 'did:'.length));
    if (Object.hasOwn(methods, name))
      return keysFor(await ask(methods[name] as DidMethod, did), use, clock());
    if (name === 'key') return resolveDidKey(did);
    if (name === 'web') return keysFor(await resolveDidWeb(did), use, clock());
    throw unresolvable('The DID method is unknown. Use did:key or did:web, or add it to "methods".');
  }

  return {
    async resolve(didOrUrl, use) {
      const known = methods.key ? undefined : knownDidKey(didOrUrl);
      if (known) return known;
      const did = didOf(didOrUrl);
      if (!did) throw unresolvable('The identifier is not a DID. Use did:key or did:web.');
      const keys = await keysOf(did, use);
      if (did === didOrUrl) return keys;
      const named = keys.filter(({ id }) => id === didOrUrl);
      if (named.length === 0)
        throw unresolvable(
          'The DID has no key with that id that may sign this. Check the "kid", and where its document lists it.',
        );
      return named;
    },
  };
}
