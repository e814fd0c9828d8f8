import type { Auditor } from '../../audit/auditor/auditor.ts';
import { OptionError } from '../../base/options/error.ts';
import type { Signer } from '../../keys/signer.ts';
import { baseOf } from './address.ts';
import { entrySource } from './allocate.ts';
import type { StatusEntry } from './entry.ts';
import { type SignedLists, signedLists } from './signed-lists.ts';

/** What an issuer makes of its `statusUrl`. */
export function ownLists(
  issuer: string,
  statusUrl: string | URL,
  { auditor, signer, timeoutMs }: { auditor: Auditor | undefined; signer: Signer; timeoutMs: number },
): { takeEntry(): Promise<StatusEntry>; signed: SignedLists } {
  if (!auditor)
    throw new OptionError('createIssuer', 'needs a "store", to keep the lists in.', { path: 'statusUrl' });
  return {
    takeEntry: entrySource(auditor, issuer, baseOf(statusUrl)),
    signed: signedLists(auditor, issuer, signer, timeoutMs),
  };
}
