import { PctError } from '../../base/refusal/error.ts';
import { parseUrl } from './destinations.ts';
import type { Outgoing } from './outgoing.ts';

const REDIRECTS = [301, 302, 303, 307, 308];

/** As in the Fetch standard. */
const MOST_REDIRECTS = 20;

/** Each provider has its own header for a key, so another origin gets only those that are known to hold none. */
const HARMLESS = /^(accept|accept-(encoding|language)|content-(type|encoding|language|length)|user-agent)$/;

export const isRedirect = ({ status, headers }: Response): boolean =>
  REDIRECTS.includes(status) && headers.has('location');

const refuse = (reason: string): PctError =>
  new PctError('redirect_refused', `${reason} Call the final URL itself.`);

/**
 * The request that a redirect asks for, by the Fetch standard's rules. `followed` counts those before it.
 *
 * @throws PctError `redirect_refused`
 */
export function redirected(
  from: Outgoing,
  { status, headers: answer }: Response,
  followed: number,
): Outgoing {
  if (followed >= MOST_REDIRECTS) throw refuse(`The call was redirected more than ${MOST_REDIRECTS} times.`);
  const url = parseUrl(answer.get('location') as string, from.url);
  if (!url) throw refuse('The call was redirected to something that is not a URL.');

  const method = from.method.toUpperCase();
  const becomesGet =
    status === 303 ? method !== 'GET' && method !== 'HEAD' : status < 303 && method === 'POST';
  if (!becomesGet && from.body instanceof ReadableStream)
    throw refuse('The call was redirected, and its body is a stream, which cannot be sent again.');

  const isKept = ([name]: [string, string]): boolean =>
    (url.origin === from.url.origin || HARMLESS.test(name)) && !(becomesGet && name.startsWith('content-'));
  const headers = new Headers([...from.headers].filter(isKept));
  return { ...from, url, headers, ...(becomesGet && { method: 'GET', body: null }) };
}
