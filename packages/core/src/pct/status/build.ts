import * as base64url from 'jose/base64url';
import type { Auditor } from '../../audit/auditor/auditor.ts';

import { compress } from '../../base/bytes/compress.ts';
import { LIST_LENGTH } from './allocate.ts';
import { readInTime } from './batches.ts';
import { WITHDRAWN } from './entry.ts';
import { statusAt } from './list.ts';
import type { Change } from './publish.ts';

const BITS = 2;

/** A list after so many of its changes. It is never altered, so requests can share it. */
export interface BuiltList {
  revision: number;
  bytes: Uint8Array;
  statusList: { bits: number; lst: string };
}

/** Withdrawal is final, so a later deprecation does not replace it. */
function apply(bytes: Uint8Array, { status, indexes }: Change): void {
  for (const idx of indexes) {
    const before = statusAt({ bits: BITS, bytes }, idx);
    if (before === undefined || before === WITHDRAWN) continue;
    const at = Math.floor((idx * BITS) / 8);
    bytes[at] = (bytes[at] as number) ^ ((before ^ status) << ((idx * BITS) % 8));
  }
}

/** `from` with the changes that `log` has had since. */
export async function buildList(auditor: Auditor, log: string, from?: BuiltList): Promise<BuiltList> {
  const bytes = from?.bytes.slice() ?? new Uint8Array((LIST_LENGTH * BITS) / 8);
  let revision = from?.revision ?? 0;
  for await (const { value } of readInTime(auditor, (store) => store.readLog(log, revision))) {
    apply(bytes, JSON.parse(value));
    revision++;
  }
  return {
    revision,
    bytes,
    statusList: { bits: BITS, lst: base64url.encode(await compress(bytes, 'deflate')) },
  };
}
