import { countInnerValues } from '../../base/json/count.ts';
import { pickMembers, shallowValue } from '../../base/json/pick.ts';
import { PctError } from '../../base/refusal/error.ts';
import { serverBusy } from '../../guard/budget/budget.ts';
import { holdOf } from '../../guard/budget/unsigned.ts';
import type { GuardRequest } from '../../guard/contract.ts';
import { JSON_FORMAT } from '../binding/format.ts';
import { mayBeFor } from './carried-token.ts';

/** About the most that a parser allocates for each value. */
const VALUE_SIZE = 64;
const MOST_UNBOUND = 1_000_000;
/** So few cost less to parse than to hash twice. */
const FEW = 4096;

async function countBound(envelope: Uint8Array | undefined): Promise<number> {
  const members = pickMembers(envelope, ['data', 'pct'])?.found;
  const [data, token] = [members?.get('data'), shallowValue(members?.get('pct'))];
  return data && typeof token === 'string' && (await mayBeFor(token, data, JSON_FORMAT))
    ? countInnerValues(data)
    : 0;
}

/**
 * For a framework that parses a whole body before any part can be bound. A sound token says nothing of the rest, and
 * parsed JSON can take thirty times its size. So what no token is seen to bind is capped, and counts against the budget.
 *
 * @returns what each call awaits before the parse. Its `envelope` is canonical JSON, whose token is signed and in force.
 */
export function parseRoom(request: GuardRequest, body: Uint8Array): (envelope?: Uint8Array) => Promise<void> {
  const total = countInnerValues(body);
  let hasRoom = total <= FEW;
  return async (envelope) => {
    const bound = hasRoom ? 0 : await countBound(envelope);
    // Another call may have found room meanwhile, and the body is parsed once.
    if (hasRoom) return;
    if (total - bound > MOST_UNBOUND) {
      throw new PctError(
        'body_too_large',
        `The body has more than ${MOST_UNBOUND} values that are not known to be signed. Send less, or put the token in the header.`,
      );
    }
    if (holdOf(request)?.take((total - bound) * VALUE_SIZE) === false) throw serverBusy();
    hasRoom = true;
  };
}
