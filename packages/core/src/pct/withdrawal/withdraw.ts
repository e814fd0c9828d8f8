import * as z from 'zod/mini';
import type { Auditor } from '../../audit/auditor/auditor.ts';
import type { Store } from '../../audit/store/contract.ts';
import { clipped } from '../checks/check.ts';
import { uuid } from '../claims/schema.ts';
import { isSigned, type TokenFacts, unseenToken } from '../lineage/facts.ts';
import { addCutOff, type CutOff, finishCutOff } from './cut-off.ts';
import { freshKey, subjectKey } from './keys.ts';
import { subjectTokens, wholeFacts } from './reach.ts';
import { withdrawTokens } from './spread.ts';
import { subjectSearch } from './subject-search.ts';
import { openTarget, type Target, targetShape } from './target.ts';

export type WithdrawInput = Target & {
  /** With `subjectId`: the subject's tokens, from your own tables. It is needed where the log cannot be searched by subject. */
  pctIds?: readonly string[];
};

export interface Withdrawal {
  /** The `pct_id` of each token that was reached, by this call or an earlier one. Delete their data. */
  tokens: string[];
  /** Where the log shows that their data was let go: each origin or, where it has none, each country. */
  sentTo: string[];
  /** Seconds since the Unix epoch. A subject's token that is issued later passes. */
  withdrawnAt: number;
  /** If the log has the subject or the id under other issuers alone: those. Yours may be misspelt. */
  otherIssuers: string[];
}

/** `known` is every issuer's tokens of that subject or id. */
type Outcome = Pick<Withdrawal, 'withdrawnAt'> & { reached: TokenFacts[]; known: TokenFacts[] };

const withdrawSchema = z.strictObject({ ...targetShape, pctIds: z.optional(z.array(uuid)) });

const NEEDS = {
  digest:
    'withdraw: this log keeps subjects under a secret that was not given, so nothing was withdrawn. Pass it in "subjectIds", or pass the subject\'s tokens as "pctIds".',
  omit: 'withdraw: some of this log keeps no subjects, so nothing was withdrawn. Pass the subject\'s tokens as "pctIds", from your own tables.',
};

/** Clocks differ, so a token that is here counts whatever time it states, unless it is noted as issued afterwards. */
async function issuedBy(store: Store, { id }: CutOff, tokens: TokenFacts[]): Promise<TokenFacts[]> {
  const fresh = new Set(await store.flagged(tokens.map((token) => freshKey(token, id))));
  return tokens.filter((token) => !fresh.has(freshKey(token, id)));
}

async function withdrawSubject(auditor: Auditor, subjectId: string, input: WithdrawInput): Promise<Outcome> {
  const { issuer, reason, pctIds } = input;
  const { names, recorded, unsearchable } = await subjectSearch(auditor, subjectId, input.subjectIds);
  if (unsearchable && !pctIds) throw new TypeError(NEEDS[unsearchable]);

  const key = subjectKey(issuer, subjectId);
  const cutOff = await auditor.ask((store) => addCutOff(store, key, auditor.now()));
  const details = {
    ...(recorded && { subject_id: recorded }),
    ...(reason && { reason }),
    cut_off: cutOff.at,
  };
  await auditor.record({ scheme: 'pct', record_type: 'withdrawal', request_id: cutOff.id, issuer, details });

  const known = await subjectTokens(auditor, issuer, names);
  const own = known.filter((token) => token.issuer === issuer);
  const listed = (pctIds ?? []).map((pctId) => ({
    ...unseenToken(pctId, issuer),
    subject: recorded ?? null,
  }));
  const roots = [...(await auditor.ask((store) => issuedBy(store, cutOff, own))), ...listed];
  const reached = await withdrawTokens(auditor, roots, { requestId: cutOff.id, reason });
  await auditor.ask((store) => finishCutOff(store, key, cutOff));
  return { reached, known, withdrawnAt: cutOff.at };
}

async function withdrawToken(auditor: Auditor, pctId: string, input: WithdrawInput): Promise<Outcome> {
  const { issuer, reason, pctIds } = input;
  if (pctIds) throw new TypeError('withdraw: "pctIds" goes with "subjectId". Call it once for each "pctId".');
  const withdrawnAt = auditor.now();
  const { facts, namesakes } = await auditor.ask((store) => wholeFacts(store, unseenToken(pctId, issuer)));
  const reached = await withdrawTokens(auditor, [facts], { requestId: crypto.randomUUID(), reason });
  return { reached, known: namesakes, withdrawnAt };
}

function otherIssuersIn(known: readonly TokenFacts[], issuer: string): string[] {
  const shown = known.filter((token) => isSigned(token) || token.issuedAt !== null);
  const issuers = new Set(shown.flatMap((token) => token.issuer ?? []));
  return issuers.has(issuer) ? [] : [...issuers];
}

export const destinationsOf = ({ destinations }: TokenFacts): string[] =>
  [...destinations].filter(([, count]) => count > 0).map(([place]) => place);

/**
 * Withdraws an issuer's subject, or one token, and all that was made from the data short of an anonymisation. Every
 * verifier and issuer on the store then refuses it, but for `delete`. If it rejects, call it again. Each call
 * covers what has been issued by then.
 *
 * @example
 * const { tokens, sentTo } = await withdraw({ store, issuer: 'https://clinic.example', subjectId: 'patient:17' });
 *
 * @throws PctError `store_unavailable`
 */
export async function withdraw(given: WithdrawInput): Promise<Withdrawal> {
  const auditor = openTarget('withdraw', withdrawSchema, given);
  const input = { ...given, reason: given.reason && clipped(given.reason) };
  const { reached, known, ...outcome } = await (input.pctId === undefined
    ? withdrawSubject(auditor, input.subjectId, input)
    : withdrawToken(auditor, input.pctId, input));

  const otherIssuers = otherIssuersIn(known, input.issuer);
  if (otherIssuers.length > 0) {
    console.warn(
      `pctkit: withdraw found no token from ${input.issuer}, only from ${otherIssuers.join(', ')}. Check "issuer".`,
    );
  }
  return {
    tokens: [...new Set(reached.map(({ pctId }) => pctId))],
    sentTo: [...new Set(reached.flatMap(destinationsOf))].sort(),
    ...outcome,
    otherIssuers,
  };
}
