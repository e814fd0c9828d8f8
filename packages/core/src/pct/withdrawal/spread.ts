import type { AuditFacts, Auditor } from '../../audit/auditor/auditor.ts';
import { groupsOf, inTurns } from '../../base/time/in-turns.ts';
import { type TokenFacts, tokenKey } from '../lineage/facts.ts';
import { WITHDRAWN } from '../status/entry.ts';
import { publish } from '../status/publish.ts';
import { markTokens } from './mark.ts';
import { childrenOf, READ_AT_ONCE, wholeFacts } from './reach.ts';

/** What the records of one withdrawal share. */
export interface Occasion {
  requestId: string;
  reason?: string | undefined;
  /**
   * The roots came after their withdrawal, which is in force and on record already. Only their descendants get records.
   * The roots are marked last, so that the next decision on one takes up a walk that was cut short.
   */
  isLate?: boolean;
}

const GROUP_SIZE = 200;

/** A descendant may be of other people too, so its record does not repeat the reason. */
function recordOf(token: TokenFacts, { requestId, reason }: Occasion, isRoot: boolean): AuditFacts {
  return {
    scheme: 'pct',
    record_type: 'withdrawal',
    request_id: requestId,
    pct_id: token.pctId,
    issuer: token.issuer,
    details: {
      ...(token.subject !== null && { subject_id: token.subject }),
      ...(isRoot ? reason !== undefined && { reason } : { descendant: true }),
    },
  };
}

/**
 * Withdraws `roots` and all that was made from them, and resolves to all those tokens, a generation at a time. Each call
 * goes the whole way, and adds only what is missing.
 *
 * @throws PctError `store_unavailable`
 */
export async function withdrawTokens(
  auditor: Auditor,
  roots: readonly TokenFacts[],
  occasion: Occasion,
): Promise<TokenFacts[]> {
  const reached: TokenFacts[] = [];
  const met = new Set<string>();
  const unmet = (tokens: readonly TokenFacts[]): TokenFacts[] =>
    tokens.filter((token) => !met.has(tokenKey(token)) && met.add(tokenKey(token)));

  async function withdrawGroup(group: TokenFacts[], isRoot: boolean): Promise<TokenFacts[]> {
    const isLate = isRoot && occasion.isLate;
    // A token is marked before its children are looked for, and `derive` records a child before it looks at the marks.
    // So one of the two sees the other.
    if (!isLate) await markTokens(auditor, group, 'withdrawn');
    const read = await inTurns(group, READ_AT_ONCE, (token) =>
      auditor.ask(async (store) => {
        const { facts, namesakes } = await wholeFacts(store, token);
        return { facts, children: await childrenOf(store, facts, namesakes) };
      }),
    );
    const tokens = read.map(({ facts }) => facts);
    await publish(auditor, tokens, WITHDRAWN);
    const unrecorded = isLate ? [] : tokens.filter(({ isWithdrawn }) => !isWithdrawn);
    await auditor.recordEvents(unrecorded.map((token) => recordOf(token, occasion, isRoot)));
    reached.push(...tokens);
    return read.flatMap(({ children }) => unmet(children));
  }

  for (let generation = unmet(roots), isRoot = true; generation.length > 0; isRoot = false) {
    const next: TokenFacts[][] = [];
    for (const group of groupsOf(generation, GROUP_SIZE)) next.push(await withdrawGroup(group, isRoot));
    generation = next.flat();
  }
  if (occasion.isLate) await markTokens(auditor, roots, 'withdrawn');
  return reached;
}
