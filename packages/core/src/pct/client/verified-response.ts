import type { Allowed } from '../verifier/result.ts';

/** With `verify`, these are set on each 2xx response, but for one to a HEAD, or an empty one with no token. */
export type VerifiedResponse = Response & {
  /** The decision. On live events it is there only once they have verified, as is `token`. */
  readonly pct?: Allowed;
  /** The token, to keep beside the data. */
  readonly token?: string;
  /** The decision, to wait for. On live events it settles when the body has been read or cancelled, and rejects on BLOCK. */
  readonly verified?: Promise<Allowed>;
  /** In place of the three above, where the body is a list of envelopes: a decision for each, in order. */
  readonly results?: readonly Allowed[];
};

/** The response with another body, and with the decision on it. `outcome` may be filled in later. */
export function verifiedCopy(
  response: Response,
  body: BodyInit | null,
  outcome: { result: Allowed | undefined; token: string | undefined },
  verified: Promise<Allowed | undefined> = Promise.resolve(outcome.result),
): VerifiedResponse {
  const { url, redirected } = response;
  return Object.defineProperties(new Response(body, response), {
    pct: { get: () => outcome.result },
    token: { get: () => outcome.token },
    verified: { value: verified, configurable: true },
    url: { value: url },
    redirected: { value: redirected },
  });
}
