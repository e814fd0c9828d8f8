import * as z from 'zod/mini';
import { encodeUtf8, NO_BYTES, unshared } from '../../base/bytes/view.ts';
import { sendableJson } from '../../base/json/as-written.ts';
import { aFunction, aHeaderName, aText, checkOptions } from '../../base/options/check.ts';
import { inSlicesBySize } from '../../base/time/lines.ts';
import { decodeContent } from '../../guard/body/decode.ts';
import type { PerRequest } from '../../guard/contract.ts';
import { resolveOption } from '../../guard/options.ts';
import { plainContentType } from '../binding/content-type.ts';
import { BYTES_FORMAT, formatOfBody, isJson, JSON_FORMAT, parseFormat } from '../binding/format.ts';
import { formatToSign } from '../binding/stated-format.ts';
import type { ClaimsInput } from '../claims/types.ts';
import type { Issuer } from '../issuer/issuer.ts';
import { anIssuer } from '../issuer/option.ts';
import { mayBeFor } from '../route/carried-token.ts';
import { DEFAULT_HEADER } from '../route/options.ts';
import { redirectOf } from './redirect.ts';
import { requestOf, senderOf } from './send.ts';
import type { VerifiedResponse } from './verified-response.ts';
import { type ResponseCheck, responseCheckSchema, verifyResponse } from './verify-response.ts';

export interface PctFetchOptions {
  /** Binds a token to each request's body, unless it has one for that body. Leave it out to verify responses alone. */
  issuer?: Issuer;
  /** Laid over the issuer's defaults. A function gets the request, whose body is already read. */
  claims?: PerRequest<ClaimsInput, Request>;
  /** Verifies each response's token, and rejects with a `PctError` on BLOCK. */
  verify?: ResponseCheck;
  /** On a GET, binds the JSON in this query parameter in place of the body. Use `input` for tRPC. */
  queryParameter?: string;
  /** `PCT-Token` by default. */
  header?: string;
  /** Another `fetch`. One such as undici's, whose types are its own, gets a URL and an init. */
  // biome-ignore lint/complexity/noBannedTypes: a second signature would leave an inline function's parameter untyped
  fetch?: ((request: Request) => Promise<Response>) | Function;
}

export type PctFetch = (input: string | URL | Request, init?: RequestInit) => Promise<VerifiedResponse>;

const optionsSchema = z.strictObject({
  issuer: z.optional(anIssuer),
  claims: z.optional(z.unknown()),
  verify: z.optional(responseCheckSchema),
  queryParameter: z.optional(aText),
  header: z.optional(aHeaderName),
  fetch: z.optional(aFunction),
});

interface Outgoing {
  /** What goes on the wire. */
  body: Uint8Array;
  /** What the server will check. */
  data: Uint8Array;
  format: string;
}

async function outgoing(request: Request, queryParameter: string | undefined): Promise<Outgoing> {
  if (queryParameter && request.method === 'GET') {
    const data = encodeUtf8(new URL(request.url).searchParams.get(queryParameter) ?? '');
    return { body: NO_BYTES, data, format: formatOfBody(data, JSON_FORMAT) };
  }
  const body = new Uint8Array(await request.arrayBuffer());
  const data = await decodeContent(body, request.headers.get('content-encoding'), Number.MAX_SAFE_INTEGER);
  const format = formatOfBody(data, request.headers.get('content-type'));
  return { body, data, format };
}

/** What `fetch` calls a string for which the caller named no type. */
const UNNAMED_TEXT = 'text/plain;charset=UTF-8';

/** The receiver refuses another type than the signed one, so a stated format names a body that has none. */
function nameType(headers: Headers, stated: string): void {
  const isNamed = (headers.get('content-type') ?? UNNAMED_TEXT) !== UNNAMED_TEXT;
  if (!isNamed && stated !== BYTES_FORMAT) headers.set('content-type', stated);
}

/**
 * A `fetch` that binds a token to each request's body, and can verify the token on each response.
 *
 * @example
 * const send = pctFetch({ issuer, claims: { subject_id: 'visit:17' } });
 * await send(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(record) });
 */
export function pctFetch(options: PctFetchOptions): PctFetch {
  checkOptions('pctFetch', optionsSchema, options);
  const { issuer, verify, header = DEFAULT_HEADER } = options;
  if (!issuer && !verify)
    throw new TypeError('pctFetch: pass an "issuer" to sign requests, "verify" to check responses, or both.');

  const send = senderOf(options.fetch);

  /** Puts a token in `headers`, and gives the body to send under it. */
  async function bind(request: Request, headers: Headers, signer: Issuer): Promise<Uint8Array> {
    const { body, data, format } = await outgoing(request, options.queryParameter);
    const carried = headers.get(header);
    // A new token would lift the limits of this one.
    if (carried && (await mayBeFor(carried, data, format))) return body;

    const claims = await resolveOption(options.claims, request);
    const stated = data.length > 0 ? claims?.data_format : undefined;
    if (stated && body.length > 0) nameType(headers, stated);
    const signed = formatToSign(data, format, stated);
    const isPlainJson = data === body && isJson(parseFormat(signed));
    const json = isPlainJson ? await inSlicesBySize(data.length, sendableJson(data)) : undefined;
    const { token } = await signer.issue({ data: json ?? data, format: signed, claims });
    headers.set(header, token);
    return json ?? body;
  }

  async function withToken(request: Request, signer: Issuer, init?: RequestInit): Promise<Request> {
    const hasBody = request.body !== null;
    const headers = new Headers(request.headers);
    const body = await bind(request, headers, signer);
    const type = headers.get('content-type');
    if (type) headers.set('content-type', plainContentType(type));
    headers.delete('content-length');
    return new Request(request, {
      headers,
      body: hasBody ? unshared(body) : null,
      redirect: redirectOf(request, init),
    });
  }

  return async (input, init) => {
    const given = requestOf(input, init);
    const response = await send(issuer ? await withToken(given, issuer, init) : given, init);
    return verify ? verifyResponse(response, given.method, header, verify) : response;
  };
}
