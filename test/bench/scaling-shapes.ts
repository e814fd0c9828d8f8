import { gzipSync } from 'node:zlib';
import { recordsOfSize } from './workload.ts';

/** Just under the default limit of 10 MiB. */
export const SIZE = 10 * 1024 * 1024 - 8192;

export interface Body {
  data: Buffer;
  format: string;
  merkle?: { chunkSize: number };
  /** What goes over HTTP, if not `data` as `format`. */
  sent?: { body?: Buffer; headers: Record<string, string> };
}

const filled = (unit: string, size = SIZE): string => unit.repeat(size / Buffer.byteLength(unit));
const scrambled = (index: number): string =>
  (Math.imul(index, 0x9e3779b1) >>> 0).toString(16).padStart(8, '0');

const as = (format: string, text: string): Body => ({ data: Buffer.from(text), format });
/** The space keeps it from being canonical, so that all the work is done. */
export const json = (text: string): Body => as('application/json', ` ${text}`);

function object(keyOf: (index: number) => string): Body {
  const length = SIZE / (keyOf(0).length + 5);
  return json(`{${Array.from({ length }, (_, index) => `"${keyOf(index)}":0`).join()}}`);
}

const records = recordsOfSize(SIZE * 0.97);
export const RECORDS = json(JSON.stringify(records));
const CSV = 'text/csv; canon=rfc4180';
const NDJSON = 'application/x-ndjson; canon=jcs-lines';

export const SHAPES: Record<string, () => Body> = {
  'nested records': () => RECORDS,
  'small keys, in order': () => object((index) => String(1e6 + index)),
  'small keys, in no order': () => object(scrambled),
  'keys alike for 200 bytes': () => object((index) => 'k'.repeat(200) + scrambled(index)),
  '20 keys alike for 500 KB': () => object((index) => 'k'.repeat(500_000) + scrambled(index)),
  'one key': () => json(`{"${filled('k')}":0,"a":0}`),
  'one string': () => json(`"${filled('café 山田 ')}"`),
  escapes: () => json(`"${filled(String.raw`\u00e9\n\/\u0041`)}"`),
  'one number': () => json(`9007199254740994.${filled('0')}`),
  'numbers to respell': () => json(`[${filled('1.0,12.50,3e2,')}0]`),
  'nesting 500 deep': () => json(`[${filled(`${'{"b":0,"a":'.repeat(500)}0${'}'.repeat(500)},`)}0]`),
  'white space': () => json(`[${filled(' \n')}]`),
  'JSON in UTF-16': () => ({
    ...RECORDS,
    data: Buffer.from(`\uFEFF${JSON.stringify(recordsOfSize(SIZE * 0.48))}`, 'utf16le'),
  }),
  CSV: () => as(CSV, filled('17,"Zoë Müller",Leeds,36.5,"a ""quoted"" remark"\n')),
  'CSV, one field': () => as(CSV, `"${filled('a ""quoted"" remark ')}"`),
  NDJSON: () => as(NDJSON, records.map((record) => JSON.stringify(record)).join('\n')),
  'NDJSON, one line': () => ({ ...RECORDS, format: NDJSON }),
  bytes: () => as('application/octet-stream', filled('x')),
  'bytes, Merkle chunks of 1 KiB': () => ({
    ...as('application/octet-stream', filled('x')),
    merkle: { chunkSize: 1024 },
  }),
};

/** What only a route has to do. */
export const HTTP_SHAPES: Record<string, () => Body> = {
  'nested records': () => RECORDS,
  gzip: () => ({
    ...RECORDS,
    sent: { body: gzipSync(RECORDS.data), headers: { 'content-encoding': 'gzip' } },
  }),
  'a form in Latin-1': () => ({
    ...as('application/x-www-form-urlencoded', filled('name=%41b&')),
    sent: { headers: { 'content-type': 'application/x-www-form-urlencoded; charset=iso-8859-1' } },
  }),
  multipart: () => ({
    ...as('application/octet-stream', `--b\r\n\r\nx\r\n--b--\r\n${filled('x')}`),
    sent: { headers: { 'content-type': 'multipart/form-data; boundary=b' } },
  }),
};
