import * as z from 'zod/mini';
import { canonicalJson } from '../../base/json/canonical-value.ts';
import { anything } from '../../base/options/check.ts';
import { describeFaults } from '../../base/options/describe.ts';
import { PctError } from '../../base/refusal/error.ts';
import type { GuardRequest, ResponseBinder } from '../../guard/contract.ts';
import { DEFAULT_BODY_SIZE } from '../../guard/options.ts';
import { notBound } from '../../guard/response/faults.ts';
import type { Payload } from '../binding/bind.ts';
import { formatToSign } from '../binding/stated-format.ts';
import type { Claims } from '../claims/types.ts';
import type { Issuer } from '../issuer/issuer.ts';
import { type AuditLog, recordingIn } from '../issuer/recording.ts';
import { DEFAULT_HEADER, type ResponseOptions } from './options.ts';
import type { DeriveOptions, IssuingPct, Pct } from './pct.ts';

type Wish = Partial<DeriveOptions> & { parent?: Claims | undefined };
type OwnBinder = ResponseBinder & { issuer: Issuer; describe(): string };

/** A misspelt `claims` would leave the token wider than the handler meant. */
const wishSchema = z.strictObject({ transformation: anything, claims: anything });

const LOG = Symbol.for('pctkit.log');
type States = { [LOG]?: AuditLog };

/** From here on, the tokens that this request's handler asks for are recorded in `log`. */
export function recordTokensIn(log: AuditLog, request: GuardRequest): void {
  (request.states as States)[LOG] = log;
}

/** The value and the claims are the handler's, so a fault in them must not be laid on the caller. */
function blameServer(error: unknown): never {
  throw error instanceof PctError && error.status < 500 ? notBound(error.message, error) : error;
}

/** The methods with which a handler puts tokens on what it sends. `parent` is the request's verified claims. */
export function issuingMethods(
  request: GuardRequest,
  options: ResponseOptions & { issuer?: Issuer | undefined },
  parent?: Claims,
): IssuingPct & Pick<Pct, 'derive'> {
  const log = (request.states as States)[LOG];

  function theIssuer(): Issuer {
    if (options.issuer) return options.issuer;
    throw new TypeError('pctkit: to put a token on a response, pass an "issuer" to requirePct.');
  }

  async function sign(payload: Payload, { parent: from, ...wish }: Wish): Promise<string> {
    const [fault] = describeFaults(wishSchema, wish, 'The options object');
    if (fault) throw notBound(fault);
    const { transformation, claims } = wish;
    const input = { ...payload, claims, requestId: request.id };
    const issuer = log ? recordingIn(log, theIssuer()) : theIssuer();
    const issued = from
      ? issuer.derive(from, { ...input, transformation: transformation as string })
      : issuer.issue(input);
    return (await issued).token;
  }

  // Bad claims fail when the response is signed, not here: they can depend on the caller's token, and a
  // throw in an asynchronous Express 4 handler ends the process.
  function bindResponse(wish: Wish): void {
    const binder: OwnBinder = {
      header: options.header ?? DEFAULT_HEADER,
      maxSize: options.maxResponseSize ?? DEFAULT_BODY_SIZE,
      issuer: theIssuer(),
      describe: () => canonicalJson({ ...wish, header: binder.header }),
      sameAs: (other) =>
        (other as OwnBinder).issuer === binder.issuer &&
        (other as OwnBinder).describe() === binder.describe(),
      sign: (data, contentType) =>
        sign({ data, format: formatToSign(data, contentType, wish.claims?.data_format) }, wish),
    };
    request.bindResponse(binder);
  }

  return {
    issue: (claims) => bindResponse({ claims }),
    derive(wish) {
      if (!parent)
        throw new TypeError(
          'pctkit: derive() needs a verified token. Test pct.claims first, or use issue().',
        );
      bindResponse({ ...wish, parent });
    },
    async seal(value, given) {
      const wish = { ...given, transformation: given?.transformation ?? 'unspecified', parent };
      return { data: value, pct: await sign({ json: value }, wish).catch(blameServer) };
    },
  };
}
