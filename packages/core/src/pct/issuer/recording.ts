import type { AuditFacts, Auditor } from '../../audit/auditor/auditor.ts';
import type { Store } from '../../audit/store/contract.ts';
import { clipped } from '../checks/check.ts';
import { deprecationKey } from '../checks/expiry.ts';
import { invalidClaims } from '../claims/compose.ts';
import { splitToken } from '../token/decode.ts';
import type { Issued, Issuer } from './issuer.ts';

/** Where an issuer shows its own store. Registered, since a verifier may come from another copy of this package. */
export const OWN_STORE = Symbol.for('pctkit.store');

/** A verifier's audit log. */
export interface AuditLog {
  store: Store;
  auditor: Auditor;
}

async function mentions(store: Store, pctId: string): Promise<boolean> {
  for await (const _record of store.records({ pctId })) return true;
  return false;
}

/** The issuer, with each token that it makes named once in `log`, whatever store it has itself (PCT §5.8.6). */
export function recordingIn({ store, auditor }: AuditLog, issuer: Issuer): Issuer {
  const own: unknown = Reflect.get(issuer, OWN_STORE);
  if (own === store) return issuer;
  // Two store objects can be one database, as when each is made from a Worker's `env`.
  const mayShare = own !== undefined || !(OWN_STORE in issuer);

  async function record(issued: Issued, facts: Omit<AuditFacts, 'scheme'>): Promise<Issued> {
    const { pct_id, subject_id } = issued.claims;
    if (mayShare && (await auditor.ask((kept) => mentions(kept, pct_id)))) return issued;
    const { kid } = splitToken(issued.token).header;
    await auditor.record({
      ...facts,
      scheme: 'pct',
      pct_id,
      issuer: issued.claims.issuer,
      kid: typeof kid === 'string' ? kid : undefined,
      details: { ...facts.details, subject_id },
    });
    return issued;
  }

  return {
    id: issuer.id,
    jwks: () => issuer.jwks(),
    deprecate: (token, options) => issuer.deprecate(token, options),
    issue: async (input) =>
      record(await issuer.issue(input), { record_type: 'issuance', request_id: input.requestId }),

    async derive(parent, input) {
      const flags = await auditor.ask((kept) => kept.flagged([deprecationKey(parent)]));
      if (flags.length > 0) throw invalidClaims(['The parent is deprecated. Derive from its replacement.']);
      return record(await issuer.derive(parent, input), {
        record_type: 'derivation',
        request_id: input.requestId,
        derived_from: parent.pct_id,
        details: { transformation: clipped(input.transformation), parent_issuer: parent.issuer },
      });
    },
  };
}
