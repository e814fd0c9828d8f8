// What a holder and an enforcer must compute alike, to bind a presentation to its channel.
import type { Peer } from '@pctkit/core/guard';
import { encodeBase64url } from '@pctkit/did/internal';
import { normaliseEscapes } from '../registry/path.ts';

/** RFC 9266 §2. */
export const exporterValue = (exportKeyingMaterial: Required<Peer>['exportKeyingMaterial']): string =>
  encodeBase64url(exportKeyingMaterial(32, 'EXPORTER-Channel-Binding'));

export async function athOf(presentation: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(presentation));
  return encodeBase64url(new Uint8Array(digest));
}

/** RFC 9449 §4.3: without query and fragment, and in the one spelling of RFC 3986 §6.2. */
export function targetOf(address: string, origin?: string): string | undefined {
  if (!URL.canParse(address)) return undefined;
  const url = new URL(address);
  const path = normaliseEscapes(url.pathname) ?? url.pathname;
  return (origin === undefined ? url.origin : new URL(origin).origin) + path;
}
