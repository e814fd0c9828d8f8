import type { GuardRequest } from '@pctkit/core/guard';
import { inCidr } from '@pctkit/did/internal';

/** Some proxies write a port after the address. */
function withoutPort(hop: string): string {
  const [, bracketed, dotted] = /^(?:\[(.+)\](?::\d+)?|([\d.]+):\d+)$/.exec(hop) ?? [];
  return bracketed ?? dotted ?? hop;
}

/** Any caller can write a header, so one stands for the connection only where the operator names it. */
export function peerAddress(request: GuardRequest, peerHeader: string | undefined): string | undefined {
  if (peerHeader === undefined) return request.peer().address;
  return withoutPort(request.header(peerHeader.toLowerCase()) ?? '');
}

/**
 * The nearest address that is not a trusted proxy's. `X-Forwarded-For` is read from the right, since a
 * caller writes its left end. A trusted proxy that names no caller gives nothing, never its own address.
 */
export function callerAddress(
  peer: string | undefined,
  forwardedFor: string | undefined,
  trustedProxies: readonly string[],
): string | undefined {
  const hops = (forwardedFor ?? '').split(',');
  let nearest = peer;
  while (nearest && hops.length > 0 && inCidr(nearest, trustedProxies))
    nearest = withoutPort(hops.pop()?.trim() ?? '');
  return nearest || undefined;
}
