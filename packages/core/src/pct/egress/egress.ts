import * as z from 'zod/mini';
import { isObject } from '../../base/json/canonical-value.ts';
import { aCount, aFunction, aHeaderName, checkOptions } from '../../base/options/check.ts';
import { DEFAULT_BODY_SIZE } from '../../guard/options.ts';
import type { Issuer } from '../issuer/issuer.ts';
import { anIssuer } from '../issuer/option.ts';
import { HOLDER } from '../route/holding.ts';
import { DEFAULT_HEADER } from '../route/options.ts';
import { aVerifier, internalsOf } from '../verifier/internals.ts';
import type { Verifier } from '../verifier/verifier.ts';
import { currentScope, holdAlso, requestHolder, type Scope, whileSending } from './ambient.ts';
import type { Exit } from './clear.ts';
import type { Call } from './decisions.ts';
import { type Destination, listDestinations } from './destinations.ts';
import { clearancesIn, distinct, type Holdable } from './held.ts';
import { outgoingOf } from './outgoing.ts';
import { isPermitted } from './permitted.ts';
import { send } from './send.ts';

export interface EgressOptions {
  /** Decides on each held token, and records that in its store. */
  verifier: Verifier;
  /** Every origin that data may go to, such as `https://llm.example`. Scheme, host and port must all match. */
  destinations: Record<string, Destination>;
  /** Signs the requests to a destination that has a `transformation`. */
  issuer?: Issuer;
  /** The header of such a request's token. `PCT-Token` by default. */
  header?: string;
  /** The most that is read of a `Request`'s body, or of a stream that must be seen whole. 10 MiB by default. */
  maxBodySize?: number;
  /** What sends a request once it is allowed. It must honour `redirect: 'manual'`. The global `fetch` by default. */
  // biome-ignore lint/complexity/noBannedTypes: a fetch such as undici's has types of its own
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | Function;
}

type Fetch = (input: string | URL | Request, init?: RequestInit) => Promise<Response>;

export interface Egress {
  /** Sends only if every token that is held allows it. A refusal resolves as a problem document. */
  readonly fetch: Fetch;
  /** Runs `work` holding these tokens, as well as any that are held already. */
  holding<T>(held: Holdable | readonly Holdable[], work: () => T): Promise<Awaited<T>>;
  /** A `fetch` that holds these tokens and no others, wherever it is called. It needs no `AsyncLocalStorage`. */
  fetchFor(held: Holdable | readonly Holdable[]): Fetch;
  /** Those of `origins` that the held data may go to now, in their order. `held` stands in for what is held. */
  permitted(origins: readonly string[], held?: Holdable | readonly Holdable[]): Promise<string[]>;
}

const guarded = new WeakSet<object>();

const optionsSchema = z.strictObject({
  verifier: aVerifier,
  destinations: z.custom(
    (value) => isObject(value) && Object.keys(value).length > 0,
    "must list at least one origin, such as { 'https://llm.example': { region: 'US', action: 'ai_call' } }",
  ),
  issuer: z.optional(anIssuer),
  header: z.optional(aHeaderName),
  maxBodySize: z.optional(aCount),
  fetch: z.optional(aFunction),
});

/**
 * The global `fetch` of each call, which tests and tracers replace. Where an egress has taken its place, the one before.
 * A tracer may wrap that egress, which shows only when the call comes back. It is then decided once more, and leaves.
 */
function globalFetch(): Exit['transport'] {
  const before = fetch;
  return (url, init) => {
    if (fetch === before || guarded.has(fetch)) return before(url, init);
    const { origin } = new URL(url);
    return currentScope().sendingTo === origin
      ? before(url, init)
      : whileSending(origin, () => fetch(url, init));
  };
}

function scopeOf(where: string, given: Holdable | readonly Holdable[]): Scope {
  const clearances = clearancesIn(where, given);
  return { held: distinct(clearances), caller: clearances.find(({ caller }) => caller.isRoute)?.caller };
}

/**
 * The way out for data: a `fetch` that makes a recorded decision on each held token before a byte leaves.
 *
 * @example
 * const egress = createEgress({ verifier, destinations: { 'https://llm.example': { region: 'US', action: 'ai_call' } } });
 * const openai = new OpenAI({ baseURL: 'https://llm.example/v1', fetch: egress.fetch });
 * await egress.holding(results, () => openai.chat.completions.create(prompt));
 */
export function createEgress(options: EgressOptions): Egress {
  checkOptions('createEgress', optionsSchema, options);
  const { issuer, header = DEFAULT_HEADER, maxBodySize = DEFAULT_BODY_SIZE } = options;
  const verifier = internalsOf(options.verifier);
  const destinations = listDestinations(options.destinations, issuer !== undefined);
  const transport = (options.fetch as Exit['transport'] | undefined) ?? globalFetch();
  const exit: Exit = { destinations, issuer, header, maxBodySize, transport };

  const callIn = ({ held, caller = { requestId: crypto.randomUUID() } }: Scope): Call => ({
    verifier,
    held,
    caller,
  });

  const egress: Egress = {
    fetch: async (input, init) => send(exit, callIn(currentScope()), outgoingOf(input, init)),

    fetchFor(held) {
      const scope = scopeOf('fetchFor', held);
      const fixed: Fetch = async (input, init) => send(exit, callIn(scope), outgoingOf(input, init));
      guarded.add(fixed);
      return fixed;
    },

    async holding<T>(held: Holdable | readonly Holdable[], work: () => T): Promise<Awaited<T>> {
      const scope = scopeOf('holding', held);
      if (typeof work !== 'function')
        throw new TypeError(
          'holding: pass a function that makes the call, not the promise of one already made.',
        );
      return holdAlso(scope, work);
    },

    async permitted(origins, held) {
      if (!Array.isArray(origins) || origins.some((origin) => typeof origin !== 'string'))
        throw new TypeError("permitted: pass a list of origins, such as ['https://llm.example'].");
      const call = callIn(held === undefined ? currentScope() : scopeOf('permitted', held));
      const asked: string[] = [...origins];
      const answers = await Promise.all(asked.map((origin) => isPermitted(destinations, call, origin)));
      return asked.filter((_, at) => answers[at]);
    },
  };
  guarded.add(egress.fetch);
  return Object.defineProperty(egress, HOLDER, { value: requestHolder });
}
