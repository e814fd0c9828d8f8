import type { Clock } from '@pctkit/core';
import type { Auditor } from '@pctkit/core/guard';
import { secondsNow, warnOnce, withDeadline } from '@pctkit/core/internal';
import * as z from 'zod/mini';
import type { Chain } from '../receipt/read.ts';
import type { ReceiptClaims } from '../receipt/schema.ts';
import { perChain } from '../receipt/seen.ts';
import { receiptName, refusal } from '../refusal/codes.ts';
import { revokedIdKey, revokedIndexKey } from './keys.ts';
import { loadList, type StatusLists, sourceSchema } from './source.ts';
import { bitAt, type StatusList } from './status-list.ts';

interface Lists {
  statusLists?: StatusLists | undefined;
  clock: Clock;
  timeoutMs: number;
}

const revoked = (position: number) =>
  refusal('receipt_revoked', `${receiptName(position)} is revoked. Ask for a new delegation.`);

function flagsOf({ iss, jti, drs_status_list_index: index }: ReceiptClaims): string[] {
  return index === undefined
    ? [revokedIdKey(iss, jti)]
    : [revokedIdKey(iss, jti), revokedIndexKey(iss, index)];
}

const chainFlags = perChain((chain) => chain.flatMap(({ claims }) => flagsOf(claims)));

async function listOf(issuer: string, lists: Lists): Promise<StatusList | 'store' | undefined> {
  const { statusLists = {}, timeoutMs } = lists;
  const source =
    typeof statusLists === 'function'
      ? await withDeadline(timeoutMs, () => statusLists(issuer))
      : statusLists[issuer];
  if (source === undefined) return undefined;
  if (source === 'store') return 'store';
  if (!z.safeParse(sourceSchema, source).success) throw new TypeError('"statusLists" gave no usable source.');
  const list = await loadList(typeof source === 'string' ? { url: source } : source, lists);
  // A list speaks of the present, whatever time the bundle is judged at.
  const now = secondsNow(lists.clock);
  if (now < list.validFrom || now > list.validUntil) throw new Error('The status list is not in date.');
  return list;
}

/** Block F, for what is revoked in the store. */
export async function checkFlags(chain: Chain, ask: Auditor['ask'] | undefined): Promise<void> {
  const flagged = ask ? await ask((store) => store.flagged(chainFlags(chain).slice())) : [];
  if (flagged.length === 0) return;
  throw revoked(chain.findIndex(({ claims }) => flagsOf(claims).some((key) => flagged.includes(key))));
}

export const isListed = (chain: Chain): boolean =>
  chain.some(({ claims }) => claims.drs_status_list_index !== undefined);

/** Block F, for the receipts that are on a status list. */
export async function checkLists(chain: Chain, lists: Lists, ask: Auditor['ask'] | undefined): Promise<void> {
  for (const [position, { claims }] of chain.entries()) {
    const index = claims.drs_status_list_index;
    if (index === undefined) continue;
    const name = receiptName(position);
    const list = await listOf(claims.iss, lists).catch((cause: unknown) => {
      warnOnce('status list', `The status list of ${claims.iss} could not be used. ${String(cause)}`);
      const reason = `${name} is on a status list that could not be read, or is out of date. Try again later.`;
      throw refusal('status_list_unavailable', reason, cause);
    });
    if (list === 'store' && ask) continue;
    if (list === undefined || list === 'store') {
      const reason = `${name} is on a status list that this verifier lacks. Add its issuer's to "statusLists".`;
      throw refusal('status_list_unavailable', reason);
    }
    const bit = bitAt(list.bits, index);
    if (bit) throw revoked(position);
    if (bit === undefined) {
      throw refusal(
        'receipt_revoked',
        `${name} has an index past the end of its status list. Lengthen the list.`,
      );
    }
  }
}
