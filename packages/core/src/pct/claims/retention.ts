import { addDuration } from '../../base/time/duration.ts';
import type { Claims } from './types.ts';

/** The second after which the data may not be kept, or infinity if the token sets no limit. */
export const retentionDeadline = (claims: Pick<Claims, 'issued_at' | 'retention_limit'>): number =>
  claims.retention_limit === undefined
    ? Number.POSITIVE_INFINITY
    : addDuration(claims.issued_at, claims.retention_limit);
