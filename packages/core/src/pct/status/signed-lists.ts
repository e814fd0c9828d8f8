import { LruMap } from 'toad-cache';
import type { Auditor } from '../../audit/auditor/auditor.ts';
import { SingleFlight } from '../../base/time/single-flight.ts';
import type { Signer } from '../../keys/signer.ts';
import { type BuiltList, buildList } from './build.ts';
import { changesLog, listTag } from './keys.ts';
import { LIST_TYPE, SIGNATURE_SECONDS } from './list.ts';

/** The Status List Token of the list with this name, as the store has it now. Nothing, if there is no such list. */
export type SignedLists = (name: string) => Promise<string | undefined>;

/** Where an issuer shows its `SignedLists`. Registered, since a handler may come from another copy of this package. */
export const SIGNED_LISTS = Symbol.for('pctkit.status');

/** For verifiers other than pctkit's, which go by these alone. */
const TTL_SECONDS = 60;
const LIFE_SECONDS = 3600;
const KEPT_LISTS = 64;

interface Served {
  uri: string;
  signed?: { token: string; revision: number; iat: number };
  flight: SingleFlight;
}

// Held for the whole process, since on Workers an issuer is built for each request. A list's URI is random, and so
// names one store's list.
let built: LruMap<BuiltList> | undefined;

export function signedLists(
  auditor: Auditor,
  issuer: string,
  signer: Signer,
  timeoutMs: number,
): SignedLists {
  const served = new LruMap<Served>(KEPT_LISTS);

  async function find(name: string): Promise<Served | undefined> {
    const known = served.get(name);
    if (known) return known;
    const [found] = await auditor.ask((store) => store.findLogEntries([listTag(issuer, name)]));
    if (found && !served.get(name)) served.set(name, { uri: found.value, flight: new SingleFlight() });
    return served.get(name);
  }

  /** `iat` is a time at which the list had no more than `least` changes. */
  async function sign(list: Served, least: number, iat: number): Promise<void> {
    const log = changesLog(issuer, list.uri);
    built ??= new LruMap(KEPT_LISTS);
    const kept = built.get(log);
    const current = kept && kept.revision >= least ? kept : await buildList(auditor, log, kept);
    built.set(log, current);
    const { revision, statusList } = current;
    const payload = {
      iss: issuer,
      sub: list.uri,
      iat,
      exp: iat + LIFE_SECONDS,
      ttl: TTL_SECONDS,
      pctkit_revision: revision,
      status_list: statusList,
    };
    const { token } = await signer.sign({ typ: LIST_TYPE }, JSON.stringify(payload));
    list.signed = { token, revision, iat };
  }

  return async (name) => {
    const list = await find(name);
    if (!list) return undefined;
    const now = auditor.now();
    const last = await auditor.ask((store) => store.lastLogEntry(changesLog(issuer, list.uri)));
    const revision = (last?.position ?? -1) + 1;
    const isCurrent = ({ signed }: Served): boolean =>
      signed !== undefined && signed.revision >= revision && Math.abs(now - signed.iat) < SIGNATURE_SECONDS;

    if (!isCurrent(list)) await list.flight.run(timeoutMs, () => sign(list, revision, now));
    // The work that was joined may have failed, or have begun before the last change.
    if (!isCurrent(list)) await sign(list, revision, now);
    return list.signed?.token;
  };
}
