import { readStream } from '../../base/bytes/read-stream.ts';
import { unshared } from '../../base/bytes/view.ts';
import type { PctError } from '../../base/refusal/error.ts';
import { bodyTimedOut, readFault } from '../../guard/body/faults.ts';
import type { BodyLimits } from '../../guard/contract.ts';
import type { Allowed } from '../verifier/result.ts';
import { cutShort, type ReceivedEvents } from './received-events.ts';
import { verifiedCopy } from './verified-response.ts';

type Body = ReadableStream<Uint8Array>;

/** Gives nothing before the token has verified. The body is then the bytes that it binds. */
export async function verifyWholeEvents(
  response: Response,
  received: ReceivedEvents,
  limits: Required<BodyLimits>,
): Promise<Response> {
  const read = await readStream(response.body as Body, limits.maxBodySize, limits.bodyTimeoutMs);
  if (read.fault) read.rest.cancel().catch(() => {});
  const events = read.fault ? null : unshared(received.take(read.bytes));
  await received.end(read.fault && (read.fault === 'broken' ? cutShort() : readFault(read.fault, limits)));
  return withoutLength(verifiedCopy(response, events, received));
}

/** The length that was sent counts the token's line. */
function withoutLength(response: Response): Response {
  response.headers.delete('content-length');
  return response;
}

/** Passes events on as they come. The body closes only after an ALLOW has been recorded, and otherwise errors. */
export function verifyLiveEvents(
  response: Response,
  received: ReceivedEvents,
  silenceMs: number | undefined,
): Response {
  const reader = (response.body as Body).getReader();
  let settle: (decision: Promise<Allowed>) => void;
  const verified = new Promise<Allowed>((resolve) => {
    settle = resolve;
  });
  // A caller may go by the body alone.
  verified.catch(() => {});

  let isEnded = false;
  function end(fault?: PctError): Promise<Allowed> {
    if (!isEnded) settle(received.end(fault));
    isEnded = true;
    reader.cancel().catch(() => {});
    return verified;
  }

  async function nextChunk(): Promise<Uint8Array | undefined> {
    const timer = silenceMs && setTimeout(() => end(bodyTimedOut(silenceMs)), silenceMs);
    try {
      return (await reader.read()).value;
    } catch (error) {
      const refusal = await end(cutShort()).catch((blocked: unknown) => blocked);
      // An SDK tells its own abort by the name.
      throw /^(?:Abort|Timeout)Error$/.test(Object(error).name) ? error : refusal;
    } finally {
      clearTimeout(timer);
    }
  }

  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        for (let chunk = await nextChunk(); chunk; chunk = await nextChunk()) {
          const events = received.take(chunk);
          if (events.length > 0) return controller.enqueue(events);
        }
        await end();
        controller.close();
      },
      cancel: () => end(cutShort()).then(ignore, ignore),
    },
    { highWaterMark: 0 },
  );
  return withoutLength(verifiedCopy(response, body, received, verified));
}

function ignore(): void {}
