import * as z from 'zod/mini';
import { readStream } from '../../base/bytes/read-stream.ts';
import { NO_BYTES, unshared } from '../../base/bytes/view.ts';
import { readFault } from '../../guard/body/faults.ts';
import type { BodyLimits } from '../../guard/contract.ts';
import { bodyLimitsShape, withDefaultLimits } from '../../guard/options.ts';
import { readableBody } from '../../guard/web/decode-response.ts';
import type { Evidence } from '../verifier/evidence.ts';
import { statedUse, type UseInput, useShape } from '../verifier/input.ts';
import { type Allowed, refusalOf } from '../verifier/result.ts';
import { aVerifier, stepsOf, type Verifier } from '../verifier/verifier.ts';

/** What the client will do with the response's data. */
export interface ResponseCheck extends UseInput, BodyLimits {
  verifier: Verifier;
}

/** With `verify`, `pct` is set on each 2xx response, but for one to a HEAD, or an empty one with no token. */
export type VerifiedResponse = Response & { readonly pct?: Allowed };

export const responseCheckSchema = z.strictObject({
  verifier: aVerifier,
  ...useShape,
  ...bodyLimitsShape,
});

/** Waits for no body that does not say it is empty, since nothing has vouched for it. */
async function isEmpty(response: Response, timeoutMs: number): Promise<boolean> {
  if (!response.body) return true;
  if (response.headers.get('content-length') !== '0') return false;
  const read = await readStream(response.clone().body as ReadableStream<Uint8Array>, 0, timeoutMs);
  if (read.fault) read.rest.cancel().catch(() => {});
  return !read.fault;
}

export async function verifyResponse(
  response: Response,
  method: string,
  header: string,
  check: ResponseCheck,
): Promise<VerifiedResponse> {
  if (!response.ok || method === 'HEAD') return response;
  const limits = withDefaultLimits(check);
  if (!response.headers.has(header) && (await isEmpty(response, limits.bodyTimeoutMs))) return response;
  const steps = stepsOf(check.verifier);
  let unread: ReadableStream<Uint8Array> | null = response.body;
  let content = NO_BYTES;
  const evidence: Evidence = {
    authenticate: () => steps.authenticate(response.headers.get(header)),
    async bind(claims) {
      if (unread) {
        const read = await readStream(unread, limits.maxBodySize, limits.bodyTimeoutMs);
        unread = read.fault ? read.rest : null;
        if (read.fault) throw readFault(read.fault, limits);
        content = await readableBody(response, read.bytes, limits.maxBodySize);
      }
      await steps.bind(claims, {
        content,
        format: response.headers.get('content-type') ?? undefined,
        isHttp: true,
      });
    },
  };

  const result = await steps.decide(evidence, {
    use: statedUse(check),
    demands: {},
    requestId: crypto.randomUUID(),
  });
  if (result.decision === 'BLOCK') {
    unread?.cancel().catch(() => {});
    throw refusalOf(result);
  }
  const verified = new Response(response.body ? unshared(content) : null, response);
  const { url, redirected } = response;
  return Object.defineProperties(verified, {
    pct: { value: result },
    url: { value: url },
    redirected: { value: redirected },
  });
}
