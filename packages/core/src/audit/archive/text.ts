import { platform } from '#platform';
import { readStream } from '../../base/bytes/read-stream.ts';
import { markedEncoding } from '../../base/bytes/text.ts';
import { unshared } from '../../base/bytes/view.ts';
import { LONGEST_LINE, MOST_RECORDS, nameOf } from '../manifest/manifest.ts';
import type { Volume } from './catalog.ts';
import type { ArchiveFiles } from './files.ts';

/** A `fault` continues a sentence about the file. */
export type FileText =
  | { lines: string[]; isAsWritten: boolean; fault?: undefined }
  | { lines?: undefined; fault: string; isMissing?: boolean };

type File = Pick<Volume, 'first' | 'count' | 'bytes' | 'sha256'>;

const [LF, CR] = [10, 13];

export const textOfLines = (lines: readonly string[]): string => `${lines.join('\n')}\n`;

export async function gzip(bytes: Uint8Array): Promise<Uint8Array> {
  const stream = new Blob([unshared(bytes)]).stream().pipeThrough(new CompressionStream('gzip'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

const isGzipAt = (bytes: Uint8Array, at: number): boolean => bytes[at] === 0x1f && bytes[at + 1] === 0x8b;

function whyCorrupt(bytes: Uint8Array): string {
  const hasOnlyCrLf = bytes.includes(LF) && bytes.every((byte, at) => byte !== LF || bytes[at - 1] === CR);
  return hasOnlyCrLf
    ? 'was copied as text, and Windows line ends spoilt its gzip data. Copy it again as binary'
    : 'is cut or damaged: its gzip data does not unpack';
}

function linesIn(bytes: Uint8Array, volume: File): FileText {
  const text = new TextDecoder(markedEncoding(bytes)).decode(bytes);
  // The second is gzip's mark, once an editor has read it as UTF-8.
  if (/^.?\p{Cc}[\x8b\u2039\ufffd]/u.test(text.slice(0, 3)))
    return {
      fault: 'was saved as text, with a byte-order mark or in another encoding. Copy it again as binary',
    };
  const parts = text.split(/\r\n?|\n/, 3 * MOST_RECORDS);
  if (parts.length === 3 * MOST_RECORDS) return { fault: 'has far more lines than were written to it' };
  const lines = parts.filter((line) => line.trim() !== '');
  if (lines.length === 0) return { fault: 'is empty' };
  if (lines.some(({ length }) => length > LONGEST_LINE))
    return { fault: 'has a line that is longer than any record' };
  const isAsWritten =
    lines.length === volume.count && platform.sha256Hex(textOfLines(lines)) === volume.sha256;
  return { lines, isAsWritten };
}

/** Reads a file as it was written, or as someone unpacked and saved it. It holds little more than was written. */
export async function readLines(files: ArchiveFiles, volume: File): Promise<FileText> {
  const name = nameOf(volume);
  const file = (await files.get(name)) ?? (await files.get(name.replace(/\.gz$/, '')));
  if (!file) return { fault: 'is missing', isMissing: true };
  // UTF-16 with Windows line ends takes this much.
  const room = 2 * (volume.bytes + volume.count) + 65_536;
  const tooLarge = { fault: `is far larger than the ${volume.bytes} bytes of text that were written to it` };
  const read = await readStream(file.body, room);
  if (read.fault) {
    await read.rest.cancel().catch(() => {});
    return read.fault === 'too_large' ? tooLarge : { fault: 'could not be read to its end' };
  }
  if (!isGzipAt(read.bytes, 0)) return linesIn(read.bytes, volume);
  const bytes = await platform.decompress('gzip', read.bytes, room);
  if (bytes === 'too_large') return tooLarge;
  return typeof bytes === 'string' ? { fault: whyCorrupt(read.bytes) } : linesIn(bytes, volume);
}
