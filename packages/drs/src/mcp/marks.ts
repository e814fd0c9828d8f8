import type { Auditor } from '@pctkit/core/guard';
import { hashOf } from '../hash/hash.ts';

/** Where a request's ids mean something. */
export interface Scope {
  auditor: Auditor;
  toolServer: string;
  /** Its `Mcp-Session-Id`, if it has one. */
  session: string | undefined;
}

export const ANY_NUMBER = Number.MAX_SAFE_INTEGER;

// Hashed, since a handle may be long, and is a secret to a server with no guard.
export const keyOf = (kind: string, ...parts: unknown[]): string =>
  `drs:1:${kind} ${hashOf(JSON.stringify(parts))}`;

export const markOf = ({ toolServer, session }: Scope, kind: string, ...parts: unknown[]): string =>
  keyOf(kind, toolServer, session ?? null, ...parts);

/** Sets every mark once more, or resolves to the first that is set `limit` times already. With no `seconds`, for good. */
export function setMarks(
  { auditor }: Scope,
  keys: readonly string[],
  limit: number,
  seconds?: number,
): Promise<string | undefined> {
  const now = auditor.now();
  return auditor.spend(
    keys.map((key) => ({ key, limit, ...(seconds && { expiresAt: now + seconds }) })),
    now,
  );
}

/** The first of the marks that is set. It writes nothing, since its last quota can never be spent. */
export async function firstSet({ auditor }: Scope, keys: readonly string[]): Promise<string | undefined> {
  const never = { key: keyOf('never', keys[0]), limit: 0 };
  const usedUp = await auditor.spend([...keys.map((key) => ({ key, limit: 1 })), never], auditor.now());
  return usedUp === never.key ? undefined : usedUp;
}
