import { readStream } from '../../base/bytes/read-stream.ts';
import { NO_BYTES, unshared } from '../../base/bytes/view.ts';
import { type PctError, problemReply, type Reply } from '../../base/refusal/error.ts';
import type { ResponseBinder } from '../contract.ts';
import { asBindingFailure, responseTooLarge, streamFailed, undecodable } from '../response/faults.ts';
import { checkHoldable, describesContent, tokenHeaders } from '../response/token.ts';
import { readableBody } from './decode-response.ts';

async function readWhole(response: Response, maxSize: number, signal: AbortSignal): Promise<Uint8Array> {
  if (!response.body) return NO_BYTES;
  const read = await readStream(response.body, maxSize, undefined, signal);
  if (!read.fault) return read.bytes;
  read.rest.cancel().catch(() => {});
  throw read.fault === 'too_large' ? responseTooLarge(maxSize) : streamFailed();
}

/** The error that goes out in a response's place, under those of its headers that do not describe the data. */
export function withheld(response: Response, binder: Pick<ResponseBinder, 'header'>, reply: Reply): Response {
  if (!response.body?.locked) response.body?.cancel().catch(() => {});
  const headers = new Headers(response.headers);
  for (const name of [...headers.keys()]) if (describesContent(name)) headers.delete(name);
  headers.delete(binder.header);
  for (const [name, value] of Object.entries(reply.headers)) headers.set(name, value);
  return new Response(reply.body, { status: reply.status, headers });
}

/** The response with its token, or an error in its place. `signal` says that the client has gone. */
export async function bindWebResponse(
  response: Response,
  binder: ResponseBinder,
  signal: AbortSignal,
  render: (error: PctError) => Reply = problemReply,
): Promise<Response> {
  // A copy, since the headers of a `fetch()` result are frozen.
  const headers = new Headers(response.headers);
  try {
    checkHoldable(headers.get('content-type'));
    const read = await readWhole(response, binder.maxSize, signal);
    const bytes = await readableBody(response, read, binder.maxSize).catch((error: unknown) => {
      throw undecodable(error, binder.maxSize);
    });
    // An upstream server chose its coding for this one, not for the client.
    const sent = response.url ? bytes : read;
    if (bytes === sent) headers.delete('content-encoding');
    headers.delete('content-length');
    headers.delete('transfer-encoding');
    for (const [name, value] of await tokenHeaders(binder, bytes, (name) => headers.get(name) ?? undefined)) {
      headers.set(name, value);
    }
    const init = { status: response.status, statusText: response.statusText, headers };
    // Without `encodeBody`, Workers would compress a compressed body again.
    return new Response(sent.length > 0 ? unshared(sent) : null, {
      ...init,
      ...(bytes !== sent && { encodeBody: 'manual' }),
    });
  } catch (error) {
    return withheld(response, binder, render(asBindingFailure(error)));
  }
}
