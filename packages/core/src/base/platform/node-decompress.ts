import { Buffer, constants } from 'node:buffer';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import type { Decompressed, Platform } from './contract.ts';

/** 8 MiB, the most that HTTP's zstd may ask for (RFC 9659). The library's own limit is 128 MiB. */
const ZSTD_WINDOW_LOG = 23;
/** A frame may be nine bytes long, and each costs a decoder. */
const MAX_ZSTD_FRAMES = 1024;

/** A decoder takes a turn of the event loop for each chunk, and beside sliced work a turn lasts a millisecond. */
const CHUNK_SIZE = 256 * 1024;

const DECOMPRESSORS = {
  gzip: promisify(zlib.gunzip),
  deflate: promisify(zlib.inflate),
  br: promisify(zlib.brotliDecompress),
};

function faultOf({ code, message }: NodeJS.ErrnoException): Decompressed {
  if (code === 'ERR_BUFFER_TOO_LARGE') return 'too_large';
  // libzstd's words for a window past the limit. Deno gives no code with them.
  return message.includes('requires too much memory') ? 'unsupported' : 'corrupt';
}

/** What `info: true` gives, which Node's types leave out. */
type Frame = { buffer: Buffer; engine: { bytesWritten: number } };

/** Node may stop at the end of a frame, though the content is that of all the frames (RFC 8878 §3). */
async function unzstd(bytes: Uint8Array, maxOutputLength: number): Promise<Decompressed> {
  // Node has it from 22.15.
  if (!zlib.zstdDecompress) return 'unsupported';
  const params = { [zlib.constants.ZSTD_d_windowLogMax]: ZSTD_WINDOW_LOG };
  const options = { info: true, maxOutputLength, params };
  const parts: Buffer[] = [];
  for (let read = 0, size = 0; read < bytes.length; ) {
    if (parts.length === MAX_ZSTD_FRAMES) return 'unsupported';
    const frame = (await promisify(zlib.zstdDecompress)(bytes.subarray(read), options)) as unknown as Frame;
    parts.push(frame.buffer);
    read += frame.engine.bytesWritten;
    size += frame.buffer.length;
    if (size > maxOutputLength) return 'too_large';
  }
  return parts.length === 1 ? (parts[0] as Buffer) : Buffer.concat(parts);
}

export const decompress: Platform['decompress'] = (coding, bytes, maxSize) => {
  const maxOutputLength = Math.min(maxSize, constants.MAX_LENGTH);
  // A few bytes of Brotli can be megabytes. A small body in another coding keeps the usual chunk.
  const expected = Math.min(coding === 'br' ? maxSize : bytes.length * 32, CHUNK_SIZE);
  const chunkSize = Math.max(expected, zlib.constants.Z_DEFAULT_CHUNK);
  const decoding =
    coding === 'zstd'
      ? unzstd(bytes, maxOutputLength)
      : DECOMPRESSORS[coding](bytes, { maxOutputLength, chunkSize });
  return decoding.catch(faultOf);
};
