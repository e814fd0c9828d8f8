import { platform } from '#platform';
import { PctError } from '../../base/refusal/error.ts';
import { codingsOf, decodeContent } from '../body/decode.ts';

const GZIP = [0x1f, 0x8b];
const MAGIC = new Map([
  ['gzip', GZIP],
  ['x-gzip', GZIP],
  ['zstd', [0x28, 0xb5, 0x2f, 0xfd]],
]);

const isWorkers = (): boolean => Object(globalThis).navigator?.userAgent === 'Cloudflare-Workers';

/** Whether bytes that failed to decode are plain, and not damaged or in a coding that this runtime lacks. */
function isPlain(bytes: Uint8Array, coding: string, wasTried: boolean, isFetched: boolean): boolean {
  const magic = MAGIC.get(coding);
  if (magic) return !magic.every((byte, at) => bytes[at] === byte);
  if (coding === 'br') return wasTried || platform.isUtf8(bytes);
  if (coding === 'deflate') return !isWorkers() || platform.isUtf8(bytes);
  return isFetched && platform.isUtf8(bytes);
}

/**
 * The readable form of a response's body: `sent` itself, if it is that already. `fetch()` undoes the codings that
 * its runtime knows, leaves the others, and keeps `Content-Encoding` either way, so the bytes must tell which.
 *
 * @throws PctError with a `body_` code, if they are still encoded and cannot be decoded
 */
export async function readableBody(
  response: Response,
  sent: Uint8Array,
  maxSize: number,
): Promise<Uint8Array> {
  const encoding = response.headers.get('content-encoding');
  const outermost = codingsOf(encoding).at(-1);
  if (!outermost) return sent;
  const isFetched = Boolean(response.url);
  const isAsOnWire = response.headers.get('content-length') === String(sent.length);
  // Every runtime undoes these two, and what comes out may itself be a compressed file.
  if (isFetched && !isAsOnWire && (encoding === 'gzip' || encoding === 'br')) return sent;
  try {
    const decoded = await decodeContent(sent, encoding, maxSize);
    // Brotli has no magic number, and much plain data reads as an empty stream with bytes after it.
    return outermost === 'br' && decoded.length === 0 && !isAsOnWire ? sent : decoded;
  } catch (error) {
    if (!(error instanceof PctError) || error.code === 'body_too_large') throw error;
    if (isAsOnWire && !platform.isUtf8(sent)) throw error;
    if (isPlain(sent, outermost, error.code === 'body_invalid', isFetched)) return sent;
    throw error;
  }
}
