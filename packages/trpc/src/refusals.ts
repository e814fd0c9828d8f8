import { PctError, type Verifier } from '@pctkit/core';
import type { Guard, Verdict } from '@pctkit/core/guard';
import type { Call } from './call.ts';

/** How many refusals of their own a batch's calls may earn from a guard that has passed none of them. */
const MOST_REFUSALS = 32;

type Refused = Extract<Verdict<never>, { allowed: false }>;

/** The header and verifier of a `requirePct` that lets no call by without a sound token there. */
export interface TokenSource {
  verifier: Verifier;
  header: string;
}

/** A refusal, with all that the guard looked at of the call that got it. */
interface Refusal {
  verdict: Refused;
  looks: Map<string | symbol, unknown>;
}

/** What one guard has made of a batch so far. */
interface Tally {
  refusals: Refusal[];
  /** The answer to every other call, once there are too many of those. */
  abandoned?: Refused;
  /** Set once a call has got past its token. The rest are then decided side by side. */
  isOpen: boolean;
  /** Settles when the last call in line has its answer. */
  line: Promise<unknown>;
}

/** Stands for the part of a call that is in the HTTP request. */
const INPUT = Symbol();

const abandoned = (): PctError =>
  new PctError(
    'batch_abandoned',
    `${MOST_REFUSALS} calls of this batch were refused, so the rest were not tried. Mend those, or send this call alone.`,
    { status: 400 },
  );

/** A PCT that is signed and bound has earned each call a decision of its own, whatever its claims allow. */
const isAboutClaims = (name: string, { status, code }: PctError): boolean =>
  name === 'pct' && status === 403 && code !== 'data_integrity_failure';

/** Whether every route with the same source would refuse the token. Only some routes are `singleUse`. */
const isAboutToken = ({ status, code }: PctError): boolean => status === 401 && code !== 'token_replayed';

function lookAt(call: Call, native: object, key: string | symbol): unknown {
  if (key === INPUT) return call.inputMark();
  const value: unknown = Reflect.get(native, key);
  // tRPC copies the context for each middleware, and pctkit's own part of it is not for a guard.
  return key === 'ctx' ? Object.entries({ ...(value as object), pctkit: undefined }).flat() : value;
}

const isSame = (a: unknown, b: unknown): boolean =>
  Array.isArray(a) && Array.isArray(b)
    ? a.length === b.length && a.every((item, at) => item === b[at])
    : a === b;

/**
 * The caller chooses how many calls a batch has, and must not get a signature check and a record for each
 * without a sound token. So a guard takes the calls in turn until one passes, and a call that differs from a
 * refused one in nothing that the guard looked at gets that same refusal.
 */
export class SharedRefusals {
  readonly #tallies = new Map<object, Tally>();
  /** For each source, how the first call that came to it fared. */
  readonly #firsts: (TokenSource & { refusal: Promise<Refused | undefined> })[] = [];

  /** The guard's verdict on a call, or another call's refusal that holds for this one too. */
  async check<State, Native extends object>(
    guard: Guard<string, State, Native>,
    call: Call,
    native: Native,
    source?: TokenSource,
  ): Promise<Verdict<State>> {
    if (call.batch.size === 1) return guard.check(call.request, native);
    // A transform puts a token of its own in the header.
    if (!source || call.replacement) return this.#checkInTurn(guard, call, native);
    const first = this.#firsts.find(
      ({ verifier, header }) => verifier === source.verifier && header === source.header,
    );
    if (first) return (await first.refusal) ?? this.#checkInTurn(guard, call, native);
    const checking = this.#checkInTurn(guard, call, native);
    const refusal = checking.then(
      (verdict) => (!verdict.allowed && isAboutToken(verdict.error) ? verdict : undefined),
      () => undefined,
    );
    this.#firsts.push({ ...source, refusal });
    return checking;
  }

  async #checkInTurn<State, Native extends object>(
    guard: Guard<string, State, Native>,
    call: Call,
    native: Native,
  ): Promise<Verdict<State>> {
    const tally = this.#tallies.get(guard) ?? { refusals: [], isOpen: false, line: Promise.resolve() };
    this.#tallies.set(guard, tally);

    async function takeTurn(): Promise<Verdict<State> | undefined> {
      if (tally.isOpen) return undefined;
      const alike = tally.refusals.find(({ looks }) =>
        [...looks].every(([key, value]) => isSame(value, lookAt(call, native, key))),
      );
      if (alike) return alike.verdict;
      if (tally.refusals.length === MOST_REFUSALS) {
        tally.abandoned ??= { allowed: false, error: abandoned() };
        return tally.abandoned;
      }

      // What an earlier guard gave the call may differ by procedure.
      const keys = new Set<string | symbol>(Object.keys(call.request.states).length > 0 ? ['path'] : []);
      const watched = new Proxy(native, {
        get(target, key) {
          keys.add(key);
          return Reflect.get(target, key);
        },
      });
      const verdict = await guard.check(call.request, watched);
      if (verdict.allowed || isAboutClaims(guard.name, verdict.error)) {
        tally.isOpen = true;
        return verdict;
      }
      if (call.hasShownInput) keys.add(INPUT);
      tally.refusals.push({
        verdict,
        looks: new Map([...keys].map((key) => [key, lookAt(call, native, key)])),
      });
      return verdict;
    }

    const turn = tally.line.then(takeTurn);
    tally.line = turn.catch(() => {});
    return (await turn) ?? guard.check(call.request, native);
  }
}
