import type { AuditFacts, Auditor } from '../../audit/auditor/auditor.ts';
import type { Store } from '../../audit/store/contract.ts';
import { groupsOf } from '../../base/time/in-turns.ts';
import { clipped } from '../checks/check.ts';
import type { Claims } from '../claims/types.ts';
import { indexParents } from '../withdrawal/parent-index.ts';
import { type Subjects, tokenDetails } from '../withdrawal/subjects.ts';
import { distinct, GROUP_SIZE, refuseFallen } from './parents.ts';

/** Where a verifier or an issuer records, and how. */
export interface AuditLog {
  store: Store;
  auditor: Auditor;
  subjects: Subjects;
}

/** How a derived token came to be. */
export interface Provenance {
  parents: readonly Claims[];
  transformation: string;
}

/** One record for each parent, so that a query by any of them finds the child. */
function derivationsOf(
  child: Claims,
  { parents, transformation }: Provenance,
  subjects: Subjects,
): Pick<AuditFacts, 'record_type' | 'derived_from' | 'details'>[] {
  const shared = {
    transformation: clipped(transformation),
    ...(parents.length > 1 && { parent_count: parents.length }),
  };
  return parents.map(({ pct_id, issuer, issued_at, subject_id }) => {
    const subject = subject_id === child.subject_id ? undefined : subjects.recorded(subject_id);
    return {
      record_type: 'derivation',
      derived_from: pct_id,
      details: {
        ...shared,
        parent_issuer: issuer,
        parent_issued_at: issued_at,
        ...(subject && { parent_subject_id: subject }),
      },
    };
  });
}

/**
 * Stores every record of a new token, under one `request_id`. The token may be given out only if this resolves.
 *
 * @throws PctError `store_unavailable`, or as `refuseFallen` does
 */
export async function recordToken(
  { auditor, subjects }: AuditLog,
  claims: Claims,
  provenance: Provenance | undefined,
  { kid, requestId = crypto.randomUUID() }: { kid: string | undefined; requestId: string | undefined },
): Promise<void> {
  const parents = distinct(provenance?.parents ?? []);
  const own = tokenDetails(claims, subjects);
  const origins = provenance
    ? derivationsOf(claims, { ...provenance, parents }, subjects)
    : [{ record_type: 'issuance' as const, details: null }];
  const records = origins.map(
    (facts): AuditFacts => ({
      ...facts,
      scheme: 'pct',
      request_id: requestId,
      pct_id: claims.pct_id,
      issuer: claims.issuer,
      kid,
      details: { ...facts.details, ...own },
    }),
  );
  await subjects.declare(auditor);
  await indexParents(auditor, subjects, claims, parents);
  // The first goes alone: readers take the oldest record's parent for the one that the token names.
  for (const group of [records.slice(0, 1), ...groupsOf(records.slice(1), GROUP_SIZE)])
    await auditor.recordEvents(group);
  // A withdrawal that looked for this token before its records were there had marked its parent or subject by then.
  await refuseFallen(auditor, parents, claims);
}
