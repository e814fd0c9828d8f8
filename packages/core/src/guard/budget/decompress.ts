import { platform } from '#platform';
import type { ContentCoding, Decompressed } from '../../base/platform/contract.ts';
import { type Hold, serverBusy } from './budget.ts';

/** The room first set aside for a stranger's decoded body, and how fast it grows when that is too little. */
const FIRST_ROOM = 16 * 1024;
const ROOM_GROWTH = 4;
/** What waiting for a decoder counts as, which keeps the line short. */
const PLACE_IN_LINE = 256 * 1024;

/** A few bytes of Brotli or zstd can make a decoder fill a window of many megabytes, so strangers take turns. */
async function decompressInTurn(
  hold: Hold,
  coding: ContentCoding,
  bytes: Uint8Array,
  maxSize: number,
): Promise<Decompressed> {
  if (!hold.take(PLACE_IN_LINE)) throw serverBusy();
  return hold.inLine(async () => {
    hold.giveBack(PLACE_IN_LINE);
    const result = await platform.decompress(coding, bytes, maxSize);
    if (typeof result === 'string' || hold.take(result.length)) return result;
    hold.giveBack(result.length);
    throw serverBusy();
  });
}

/** Sets room aside before it decodes, and starts again with more if that was too little. */
export async function decompressWithin(
  hold: Hold,
  coding: ContentCoding,
  bytes: Uint8Array,
  maxSize: number,
): Promise<Decompressed> {
  if (coding === 'br' || coding === 'zstd') return decompressInTurn(hold, coding, bytes, maxSize);
  for (let wanted = Math.max(FIRST_ROOM, bytes.length * ROOM_GROWTH); ; wanted *= ROOM_GROWTH) {
    const room = Math.min(wanted, maxSize);
    const result = hold.take(room) ? await platform.decompress(coding, bytes, room) : undefined;
    hold.giveBack(typeof result === 'object' ? room - result.length : room);
    if (result === undefined) throw serverBusy();
    if (result !== 'too_large' || room === maxSize) return result;
  }
}
