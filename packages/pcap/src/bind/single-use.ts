import type { Quota } from '@pctkit/core/audit';
import { REPLAY_MARGIN_SECONDS } from '@pctkit/core/internal';

export const singleUse = (key: string, expiresAt: number): Quota => ({
  key,
  limit: 1,
  expiresAt: Math.ceil(expiresAt) + REPLAY_MARGIN_SECONDS,
});
