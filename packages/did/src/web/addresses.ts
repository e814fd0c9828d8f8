import { platform } from '#did-platform';
import { inCidr, parseAddress } from '../address/cidr.ts';
import { isPublicAddress } from '../address/public.ts';
import { unresolvable } from '../document/failure.ts';
import type { DidWebOptions } from './options.ts';

const LOCAL_NAME = /^[^.]*$|\.(?:localhost|local|internal|home\.arpa)$/;

const notPublic = () =>
  unresolvable('The did:web host is not a public name. Use one, or add its range to "allowAddresses".');

/** A Worker's `fetch` cannot reach a private network. */
const isWorker = (): boolean => globalThis.navigator?.userAgent === 'Cloudflare-Workers';

/** The addresses at which the host may be asked. There are none where the runtime cannot look a name up. */
export async function checkedAddresses(url: URL, options: DidWebOptions): Promise<readonly string[]> {
  const { hosts, allowAddresses = [], lookup = platform.lookup } = options;
  const { host, hostname } = url;
  if (hosts && !hosts.some((listed) => listed.toLowerCase() === host)) {
    throw unresolvable('The did:web host is not among "hosts". Use a listed one, or add it.');
  }
  if (parseAddress(hostname)) {
    if (!inCidr(hostname, allowAddresses)) throw notPublic();
    return [hostname];
  }
  if (LOCAL_NAME.test(hostname) && !(lookup && allowAddresses.length > 0)) throw notPublic();
  if (!lookup) {
    if (hosts || isWorker()) return [];
    throw unresolvable('This runtime cannot tell whether a did:web host is public. Set "hosts" or "lookup".');
  }
  const addresses = await lookup(hostname);
  if (addresses.length === 0) throw new Error('The host has no address.');
  if (!addresses.every((address) => isPublicAddress(address) || inCidr(address, allowAddresses))) {
    throw notPublic();
  }
  return addresses;
}
