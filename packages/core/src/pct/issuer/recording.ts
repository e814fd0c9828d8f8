import type { Auditor } from '../../audit/auditor/auditor.ts';
import type { Store } from '../../audit/store/contract.ts';
import { splitToken } from '../token/decode.ts';
import type { Issued, Issuer } from './issuer.ts';
import {
  derivationFrom,
  ISSUANCE,
  listParents,
  type Provenance,
  recordToken,
  refuseDeprecated,
} from './parents.ts';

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

  async function record(
    issued: Issued,
    provenance: readonly Provenance[],
    requestId?: string,
  ): Promise<Issued> {
    if (mayShare && (await auditor.ask((kept) => mentions(kept, issued.claims.pct_id)))) return issued;
    const { kid } = splitToken(issued.token).header;
    await recordToken(auditor, issued.claims, provenance, {
      kid: typeof kid === 'string' ? kid : undefined,
      requestId,
    });
    return issued;
  }

  return {
    id: issuer.id,
    jwks: () => issuer.jwks(),
    deprecate: (token, options) => issuer.deprecate(token, options),
    issue: async (input) => record(await issuer.issue(input), ISSUANCE, input.requestId),

    async derive(given, input) {
      const parents = listParents(given);
      await refuseDeprecated(auditor, parents);
      const issued = await issuer.derive(given, input);
      return record(issued, derivationFrom(parents, input.transformation), input.requestId);
    },
  };
}
