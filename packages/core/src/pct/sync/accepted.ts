import type { Auditor } from '../../audit/auditor/auditor.ts';
import type { AuditRecord } from '../../audit/record.ts';
import { appendToLog } from '../../audit/store/append-to-log.ts';
import { factsOf, type TokenFacts } from '../lineage/facts.ts';
import { byList, inBatches, readInTime } from '../status/batches.ts';
import { asEntry, type StatusEntry, WITHDRAWN } from '../status/entry.ts';
import { acceptedLog, acceptedTag, FOLLOWED_LOG } from '../status/keys.ts';
import { type Statuses, statusAt } from '../status/list.ts';

export interface FollowedList {
  issuer: string;
  uri: string;
}

export type Accepted = FollowedList & StatusEntry & { pctId: string };

/** A token that was refused as withdrawn counts too, since what was made from it may have been accepted. */
export function acceptedIn(record: AuditRecord): Accepted | undefined {
  const entry = asEntry(record.details?.status);
  const facts = entry && factsOf(record);
  if (!entry || !facts?.issuer || !(facts.isAccepted || record.code === 'token_withdrawn')) return undefined;
  return { ...entry, issuer: facts.issuer, pctId: facts.pctId };
}

/** The same for what is kept of archived records. That does not say why a token was refused, so every refusal counts. */
export function acceptedInArchive(facts: TokenFacts): Accepted | undefined {
  const { status, issuer, pctId, isAccepted, isIssuedHere } = facts;
  return status && issuer && (isAccepted || !isIssuedHere) ? { ...status, issuer, pctId } : undefined;
}

/** Keeps accepted tokens where they can be found by their entries. Repeating it adds nothing. */
export async function noteAccepted(auditor: Auditor, tokens: readonly Accepted[]): Promise<void> {
  for (const { issuer, uri, items } of byList(tokens)) {
    const log = acceptedLog(issuer, uri);
    const entries = new Map(
      items.map((item) => [JSON.stringify([item.idx, item.pctId]), acceptedTag(issuer, item)]),
    );
    const known = await auditor.ask((store) => store.findLogEntries([log, ...entries.values()]));
    for (const { value } of known) entries.delete(value);

    if (!known.some((entry) => entry.log === FOLLOWED_LOG)) {
      const followed = { value: JSON.stringify([issuer, uri]), tags: [log] };
      await auditor.ask((store) => appendToLog(store, FOLLOWED_LOG, [followed]));
    }
    const added = Array.from(entries, ([value, tag]) => ({ value, tags: [tag] }));
    if (added.length > 0) await auditor.ask((store) => appendToLog(store, log, added));
  }
}

export async function followedLists(auditor: Auditor): Promise<FollowedList[]> {
  const lists = new Set<string>();
  for await (const { value } of readInTime(auditor, (store) => store.readLog(FOLLOWED_LOG))) lists.add(value);
  return Array.from(lists, (value) => {
    const [issuer, uri] = JSON.parse(value);
    return { issuer, uri };
  });
}

/** Nothing, if there are more than `most`. */
function withdrawnIndexes(list: Statuses, most: number): number[] | undefined {
  const perByte = 8 / list.bits;
  const indexes: number[] = [];
  for (let at = 0; at < list.bytes.length; at++) {
    if (list.bytes[at] === 0) continue;
    for (let idx = at * perByte; idx < (at + 1) * perByte; idx++)
      if (statusAt(list, idx) === WITHDRAWN && indexes.push(idx) > most) return undefined;
  }
  return indexes;
}

/** Goes by the withdrawn entries or by the accepted tokens, whichever are fewer. */
async function* candidates(auditor: Auditor, { issuer, uri }: FollowedList, list: Statuses) {
  const log = acceptedLog(issuer, uri);
  const last = await auditor.ask((store) => store.lastLogEntry(log));
  const indexes = withdrawnIndexes(list, (last?.position ?? -1) + 1);
  if (!indexes) yield* readInTime(auditor, (store) => store.readLog(log));
  for (const batch of inBatches(indexes ?? [])) {
    const tags = batch.map((idx) => acceptedTag(issuer, { uri, idx }));
    yield* await auditor.ask((store) => store.findLogEntries(tags));
  }
}

/** The ids of the accepted tokens that `list` gives as withdrawn. */
export async function withdrawnIn(
  auditor: Auditor,
  followed: FollowedList,
  list: Statuses,
): Promise<Set<string>> {
  const pctIds = new Set<string>();
  for await (const { value } of candidates(auditor, followed, list)) {
    const [idx, pctId] = JSON.parse(value);
    if (statusAt(list, idx) === WITHDRAWN) pctIds.add(pctId);
  }
  return pctIds;
}
