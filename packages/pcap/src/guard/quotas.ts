import type { Quota } from '@pctkit/core/audit';
import { type Auditor, sha256Hex } from '@pctkit/core/guard';
import { singleUse } from '../bind/single-use.ts';
import type { Grant } from '../grants/path.ts';
import type { Presentation } from '../presentation/read.ts';
import { refusal } from '../refusal/codes.ts';

/** Spends the presentation, its proof and a use of each counted grant in one step, and gives their keys. */
export async function spendUses(
  auditor: Auditor,
  use: { presentation: Presentation; grants: readonly Grant[]; proof: Quota | undefined; now: number },
): Promise<string[]> {
  const { presentation, grants, proof, now } = use;
  const end = Math.min(presentation.exp, ...grants.map(({ payload }) => payload.exp));
  const mark = singleUse(`pcap:presentation:${sha256Hex(`${presentation.iss} ${presentation.jti}`)}`, end);
  const counts = grants.flatMap(({ ref, payload: { bind } }) =>
    bind?.maxUses === undefined ? [] : [{ key: `pcap:uses:${ref}`, limit: bind.maxUses }],
  );
  const quotas = [mark, ...(proof ? [proof] : []), ...counts];

  const usedUp = await auditor.spend(quotas, now);
  if (usedUp === undefined) return quotas.map(({ key }) => key);
  if (usedUp === mark.key)
    throw refusal(
      'presentation_replayed',
      'The presentation has been used. Sign a new one for each request.',
    );
  if (usedUp === proof?.key)
    throw refusal(
      'channel_binding_mismatch',
      'The DPoP proof has been used. Send a new proof for each request.',
    );
  throw refusal(
    'uses_exhausted',
    'The grant, or one that it comes from, has no uses left. Ask for a new one.',
  );
}
