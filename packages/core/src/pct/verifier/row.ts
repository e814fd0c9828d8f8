import { asBytes, encodeUtf8, tagOf } from '../../base/bytes/view.ts';
import { canonicalJson } from '../../base/json/canonical-value.ts';
import { PctError } from '../../base/refusal/error.ts';
import { contentOf, type Data, isWhole } from '../binding/data.ts';
import { isJson, JSON_FORMAT, parseFormat } from '../binding/format.ts';
import type { Claims } from '../claims/types.ts';
import { type CheckedData, checkData, NO_DATA } from './check-data.ts';
import { checkToken } from './check-token.ts';
import type { VerifierInternals } from './internals.ts';
import type { Item } from './list.ts';

/** Data with its token, as a table or an envelope holds them. Other members are ignored. */
export interface Row {
  /** A JSON value; bytes, a `Blob` or a stream; or a string, which is a JSON value or text in the signed format. */
  data: unknown;
  pct: string | null | undefined;
}

const OBJECT_OR_LIST = /^\s*[{[]/;

const isBytes = (data: unknown): data is Data =>
  asBytes(data) !== undefined ||
  ['Blob', 'File'].includes(tagOf(data)) ||
  Symbol.asyncIterator in Object(data);

/** A copy that later changes to the row cannot reach. What is no row has no token. */
export function rowOf(given: unknown): Row {
  try {
    const { data, pct } = given as Row;
    return { data, pct };
  } catch {
    return { data: undefined, pct: undefined };
  }
}

async function bindRow(
  verifier: VerifierInternals,
  claims: Claims,
  data: unknown,
  format: string | undefined,
): Promise<Uint8Array | undefined> {
  async function bind(source: Data, type: string | undefined): Promise<Uint8Array | undefined> {
    const content = contentOf(source);
    await verifier.bind(claims, { content, format: type, isHttp: false });
    return isWhole(content) ? content : undefined;
  }
  async function bindValue(): Promise<Uint8Array | undefined> {
    let json: string;
    try {
      json = canonicalJson(data, verifier.maxJsonDepth);
    } catch (cause) {
      if (cause instanceof PctError) throw cause;
      throw new PctError('body_invalid', 'The data could not be read as JSON. Pass a plain value.', {
        cause,
      });
    }
    return bind(encodeUtf8(json), JSON_FORMAT);
  }

  if (isBytes(data)) return bind(data, format);
  if (typeof data !== 'string') return bindValue();
  if (format !== undefined) return bind(data, format);
  const signed = claims.data_format;
  if (signed !== undefined && !isJson(parseFormat(signed))) return bind(data, signed);
  // Otherwise the string "false" would pass under a token for `false`.
  if (signed !== undefined && !OBJECT_OR_LIST.test(data)) return bindValue();
  return bind(data, JSON_FORMAT).catch(bindValue);
}

/** The first three checks on a row. */
export async function checkRow(
  verifier: VerifierInternals,
  { data, pct }: Row,
  format: string | undefined,
): Promise<Item> {
  const token = await checkToken(verifier, await verifier.authenticate(pct));
  if (!token.claims) return { token, data: undefined };
  if (data === undefined) return { token, data: NO_DATA };
  const checked = await checkData(bindRow(verifier, token.claims, data, format));
  return { token, data: checked as CheckedData<Uint8Array> };
}
