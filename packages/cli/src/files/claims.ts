import type { ClaimsInput } from '@pctkit/core';
import { isObject } from '@pctkit/core/internal';
import { UsageError } from '../command/failure.ts';
import { readDocument } from './document.ts';

/** The path of the first field of `earlier` that `later` does not state. */
function firstDropped(earlier: unknown, later: unknown): string | undefined {
  if (!isObject(earlier) || !isObject(later)) return undefined;
  for (const [name, value] of Object.entries(earlier)) {
    if (!Object.hasOwn(later, name)) return name;
    const inner = firstDropped(value, later[name]);
    if (inner !== undefined) return `${name}.${inner}`;
  }
  return undefined;
}

/** The claims in the last file. It may replace what earlier ones state, but to drop a claim could widen the token. */
export async function readClaims(paths: readonly string[]): Promise<{ path: string; claims: ClaimsInput }> {
  const path = paths.at(-1) as string;
  const claims = await readDocument(path);
  for (const earlier of paths.filter((other) => other !== path)) {
    const dropped = firstDropped(await readDocument(earlier), claims);
    if (dropped === undefined) continue;
    throw new UsageError(
      `${path} would drop "${dropped}", which ${earlier} states. Files are not merged: give one --claims that has every claim.`,
    );
  }
  return { path, claims: claims as ClaimsInput };
}
