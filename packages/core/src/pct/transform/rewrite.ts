import { ByteSink } from '../../base/bytes/sink.ts';
import { encodeUtf8, NO_BYTES } from '../../base/bytes/view.ts';
import { readJson } from '../../base/json/canonical-bytes.ts';
import { inSlicesBySize } from '../../base/time/lines.ts';
import { inSlices, Pace } from '../../base/time/slices.ts';
import { type Change, findPlaces, type OnPlace } from './pointer.ts';

const STAND_INS: Record<Change, Uint8Array> = {
  remove: NO_BYTES,
  blank: encodeUtf8('null'),
  // Every pseudonym is this long.
  pseudonymise: encodeUtf8(`"${'-'.repeat(43)}"`),
};
const PSEUDONYM_COST = 2048;

/**
 * What `readJson` gave, with the places that the pointers name changed. Nothing, if they name none.
 * `pseudonymOf` gets a value's RFC 8785 form, and gives 32 bytes in base64url.
 */
export async function rewrite(
  json: Uint8Array,
  pointers: { redact: readonly string[]; pseudonymise: readonly string[] },
  pseudonymOf: (canonical: Uint8Array) => Promise<string>,
  step?: number,
): Promise<Uint8Array | undefined> {
  const pace = new Pace();
  const sink = new ByteSink();
  const awaited: { start: number; end: number; place: number }[] = [];
  let copied = 0;
  const onPlace: OnPlace = (start, end, change) => {
    sink.write(json.subarray(copied, start));
    if (change === 'pseudonymise') awaited.push({ start, end, place: sink.length + 1 });
    sink.write(STAND_INS[change]);
    copied = end;
  };
  await inSlices(findPlaces(json, pointers, onPlace, step), pace);
  if (copied === 0) return undefined;
  sink.write(json.subarray(copied));

  const changed = sink.bytes();
  for (const { start, end, place } of awaited) {
    const value = readJson(json.subarray(start, end), { maxDepth: Number.POSITIVE_INFINITY });
    const { canonical } = await inSlicesBySize(end - start, value, pace);
    await pace.after(PSEUDONYM_COST + canonical.length);
    changed.set(encodeUtf8(await pseudonymOf(canonical)), place);
  }
  return changed;
}
