import { type PctError, problemReply } from '../../base/refusal/error.ts';

/** The `ai` package retries every 5xx, whatever the headers say. It names itself in each request. */
const RETRIES_BY_STATUS = /\bai-sdk[/-]/;
const FAILED_DEPENDENCY = 424;

/** A refusal as the usual problem document, in a form that model clients report and do not retry. */
export function refusalResponse(refusal: PctError, userAgent: string | null): Response {
  const { code, message } = refusal;
  const isRetried = refusal.status >= 500 && RETRIES_BY_STATUS.test(userAgent ?? '');
  const status = isRetried ? FAILED_DEPENDENCY : refusal.status;
  // `error` is where the clients of OpenAI and Anthropic, and those made like them, look.
  const error = { type: code, code, message: `${code}: ${message}` };
  return new Response(JSON.stringify({ ...refusal.toJSON(), status, error }), {
    status,
    headers: { ...problemReply(refusal).headers, 'X-Should-Retry': 'false' },
  });
}
