import { asBytes, encodeUtf8 } from '../../base/bytes/view.ts';
import { type PctError, problemReply, type Reply } from '../../base/refusal/error.ts';
import type { StreamBinder, StreamRelease } from '../contract.ts';
import { checkStreamable, streamHeaders } from '../events/head.ts';
import type { StreamWitness } from '../events/witness.ts';
import { asBindingFailure, streamFailed } from '../response/faults.ts';
import { withheld } from './response.ts';

function withLastLine(
  events: Response['body'],
  release: StreamRelease,
  witness: StreamWitness | undefined,
): ReadableStream<Uint8Array> {
  const reader = events?.getReader();
  let hasLeft = false;
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const next = await reader?.read();
        if (next && !next.done) {
          // Some servers let a handler enqueue strings.
          const chunk = asBytes(next.value) ?? encodeUtf8(String(next.value));
          witness?.see?.(chunk);
          if (release.admit(chunk)) return controller.enqueue(chunk);
          reader?.cancel().catch(() => {});
        }
        // A cancelled source reads as one that has ended.
        if (hasLeft) return;
        const line = await release.lastLine((await witness?.isWhole()) ?? true);
        if (hasLeft) return;
        controller.enqueue(line);
        controller.close();
      },
      cancel(reason) {
        hasLeft = true;
        return reader?.cancel(reason);
      },
    },
    { highWaterMark: 0 },
  );
}

/** The events with their token at the end, or an error in their place. `signal` says that the client has gone. */
export async function bindWebStream(
  response: Response,
  binder: StreamBinder,
  witness: StreamWitness | undefined,
  signal: AbortSignal,
  render: (error: PctError) => Reply = problemReply,
): Promise<Response> {
  const headers = new Headers(response.headers);
  const header = (name: string): string | null => headers.get(name);
  try {
    // `fetch()` undoes these on every runtime, and keeps the header.
    if (response.url && /^(?:gzip|br)$/.test(header('content-encoding') ?? ''))
      headers.delete('content-encoding');
    checkStreamable(header);
    // A server may never cancel a response whose client has gone already.
    const release = signal.aborted ? undefined : await binder.release();
    if (!release || signal.aborted) throw streamFailed();
    for (const name of [binder.header, 'content-length', 'transfer-encoding']) headers.delete(name);
    for (const [name, value] of streamHeaders(release, header)) headers.set(name, value);
    witness?.meet?.(response);
    const { status, statusText } = response;
    return new Response(withLastLine(response.body, release, witness), { status, statusText, headers });
  } catch (error) {
    return withheld(response, binder, render(asBindingFailure(error)));
  }
}
