import { readJson } from '../../base/json/canonical-bytes.ts';
import type { Awaitable } from '../../base/platform/contract.ts';
import { amongStrangers, inSlicesBySize } from '../../base/time/lines.ts';
import type { Work } from '../../base/time/slices.ts';
import type { BodyLimits, GuardRequest } from '../contract.ts';
import { Hold, processBudget, serverBusy } from './budget.ts';

/** The calls of a tRPC batch have one body, and so one hold. */
interface SharedHold {
  hold: Hold;
  users: number;
}

// A registered symbol, since the guard and the adapter may come from different copies of this package.
const HOLD = Symbol.for('pctkit.hold');

/** The request's hold, while it is inside `beforeSignature`. */
export const holdOf = ({ shared }: Pick<GuardRequest, 'shared'>): Hold | undefined =>
  (shared.get(HOLD) as SharedHold | undefined)?.hold;

/**
 * Runs work that must read the body though no signature has verified. What it reads counts against the
 * process's budget until it ends, and past the budget `request.body()` throws `server_busy`.
 */
export async function beforeSignature<T>(request: GuardRequest, work: () => Promise<T>): Promise<T> {
  const shared = (request.shared.get(HOLD) as SharedHold | undefined) ?? {
    hold: new Hold(processBudget(), Number(request.header('content-length')) || 0),
    users: 0,
  };
  request.shared.set(HOLD, shared);
  shared.users++;
  try {
    return await work();
  } finally {
    if (--shared.users === 0) {
      shared.hold.release();
      request.shared.delete(HOLD);
    }
  }
}

/** Runs work that blocks the event loop: inside `beforeSignature` in its turn, and otherwise at once. */
export async function paced<T>(request: GuardRequest, work: () => T | Promise<T>): Promise<T> {
  const hold = holdOf(request);
  return hold ? hold.paced(work) : work();
}

/**
 * Gives `read` the canonical form of a stranger's JSON, to pick from as bytes: parsed JSON can take thirty times
 * its size.
 *
 * @throws PctError `body_invalid` or `server_busy`
 */
export async function pickFromUnsigned<T>(
  request: GuardRequest,
  bytes: Uint8Array,
  read: (json: Uint8Array) => Work<T>,
  maxDepth?: number,
): Promise<T> {
  const hold = holdOf(request);
  if (hold?.take(bytes.length) === false) throw serverBusy();
  function* work(): Work<T> {
    const json = (yield* readJson(bytes, { maxDepth })).canonical;
    // Numbers can grow: 1e20 has 21 digits.
    if (json.length > bytes.length && hold?.take(json.length - bytes.length) === false) throw serverBusy();
    return yield* read(json);
  }
  const start = (): Awaitable<T> => inSlicesBySize(bytes.length, work());
  // Only the first slice counts towards a rest. The others leave the event loop to everyone by themselves.
  const [outcome] = await paced(
    request,
    () => [hold ? amongStrangers(bytes.length, start) : start()] as const,
  );
  return outcome;
}

/** `pickFromUnsigned`, for a `read` that cannot pause. On a large body it has a turn to itself. */
export const readUnsigned = <T>(
  request: GuardRequest,
  bytes: Uint8Array,
  read: (json: Uint8Array) => T,
  maxDepth?: number,
): Promise<T> =>
  pickFromUnsigned(
    request,
    bytes,
    function* (json) {
      yield json.length;
      return read(json);
    },
    maxDepth,
  );

/** `hold` is set where no signature has verified yet. */
export type ReadLimits = Required<BodyLimits> & { hold?: Hold | undefined };
