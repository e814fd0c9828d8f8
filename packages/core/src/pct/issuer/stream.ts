import { encodeUtf8, NO_BYTES } from '../../base/bytes/view.ts';
import { type Clock, secondsNow } from '../../base/time/clock.ts';
import type { StreamRelease } from '../../guard/contract.ts';
import { EVENT_STREAM, isEventStream, LF, TOKEN_LINE } from '../../guard/response/event-stream.ts';
import { notBound } from '../../guard/response/faults.ts';
import type { Signer } from '../../keys/signer.ts';
import type { Payload } from '../binding/bind.ts';
import { Digester } from '../binding/digest.ts';
import type { Claims } from '../claims/types.ts';
import { PCT_HEADER } from '../token/decode.ts';
import type { Issued } from './issuer.ts';

/**
 * Where an issuer shows its `StreamIssuer`, so that a service that only verifies bundles none of it. Registered, since
 * a route may come from another copy of this package.
 */
export const STREAM_ISSUER = Symbol.for('pctkit.stream');

/**
 * `issue` makes the token for an empty stream, which takes every check, signature and record that any token takes.
 * That token is dropped. The one that ends the stream differs from it in `data_hash` alone.
 */
export type StreamIssuer = (
  issue: (payload: Payload) => Promise<Issued>,
  statedFormat: string | undefined,
) => Promise<StreamRelease>;

/** Ends a stream that gets no token, so that no line of the handler's is its last. */
const CUT_LINE = ': cut short';

function releaseUnder(claims: Claims, signer: Signer, clock: Clock): StreamRelease {
  const digester = new Digester({ algorithm: claims.hash_algorithm });
  let isInLine = false;
  let hasExpired = false;

  function isInForce(): boolean {
    hasExpired ||= secondsNow(clock) > claims.expires_at;
    return !hasExpired;
  }

  async function tokenLine(): Promise<string> {
    try {
      const bound = { ...claims, data_hash: digester.digest().hash };
      return TOKEN_LINE + (await signer.sign(PCT_HEADER, JSON.stringify(bound))).token;
    } catch (error) {
      console.error("pctkit: A stream's token could not be signed.", error);
      return CUT_LINE;
    }
  }

  return {
    announcement: `${claims.pct_id}; hash=${claims.hash_algorithm}`,
    admit(chunk) {
      if (!isInForce()) return false;
      digester.update(chunk);
      if (chunk.length > 0) isInLine = chunk.at(-1) !== LF;
      return true;
    },
    async lastLine(isWhole) {
      // One line end and no more: a blank line would make an event of what the handler left unfinished.
      const lineEnd = isInLine ? '\n' : '';
      digester.update(encodeUtf8(lineEnd));
      if (!isInForce())
        console.warn(
          `pctkit: A stream was cut, as its token ${claims.pct_id} expired. Give it a longer life.`,
        );
      return encodeUtf8(`${lineEnd}${isWhole && !hasExpired ? await tokenLine() : CUT_LINE}\n`);
    },
  };
}

export const streamIssuer =
  (signer: Signer, clock: Clock): StreamIssuer =>
  async (issue, format = EVENT_STREAM) => {
    if (!isEventStream(format) || /;\s*canon\s*=/i.test(format))
      throw notBound('Events are bound as they are written. Leave out "data_format".');
    const { claims } = await issue({ data: NO_BYTES, format });
    return releaseUnder(claims, signer, clock);
  };
