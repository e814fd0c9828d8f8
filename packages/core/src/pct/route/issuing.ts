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
import type { Issued, Issuer } from '../issuer/issuer.ts';
import { recordingIn } from '../issuer/recording.ts';
import { STREAM_ISSUER, type StreamIssuer } from '../issuer/stream.ts';
import { withholdUnissued } from './must-issue.ts';
import { DEFAULT_HEADER } from './options.ts';
import { type Parent, parentsOf, type Standing, standingsOf } from './parents.ts';
import type { DeriveOptions, IssuingPct, Pct, StreamOption } from './pct.ts';
import { type IssuingOptions, routeStateOf } from './state.ts';

/** The token that a handler has asked for. */
type TokenOptions = Partial<Omit<DeriveOptions, 'with'>> & {
  parent?: Parent | undefined;
  with?: readonly Standing[];
};
type OwnBinder = ResponseBinder & { issuer: Issuer; describe(): string };

/** A misspelt `claims` would leave the token wider than the handler meant. */
const tokenOptionsSchema = z.strictObject({
  transformation: anything,
  claims: anything,
  with: anything,
  ttl: anything,
});

const tokenOptionsOf = (given: TokenOptions | undefined, parent: Parent | undefined): TokenOptions => ({
  ...given,
  ...(given?.with && { with: standingsOf(given.with) }),
  parent,
});

/** `stream` says how the token travels, so it is never signed. */
function withoutStream<Given>(given: Given): [Given, boolean | undefined] {
  if (!Object.hasOwn(Object(given), 'stream')) return [given, undefined];
  const { stream, ...rest } = given as StreamOption;
  return stream === undefined || typeof stream === 'boolean' ? [rest as Given, stream] : [given, undefined];
}

/** The value and the claims are the handler's, so a fault in them must not be laid on the caller. */
function blameServer(error: unknown): never {
  const isServers = error instanceof PctError && error.status < 500 && error.code !== 'token_withdrawn';
  throw isServers ? notBound(error.message, error) : error;
}

/** The methods with which a handler puts tokens on what it sends. `parent` is the request's verified claims. */
export function issuingMethods(
  request: GuardRequest,
  own: IssuingOptions,
  parent?: Parent,
): IssuingPct & Pick<Pct, 'derive'> {
  const route = routeStateOf(request);
  // A handler has one `pct`, so a guard with no issuer of its own goes on with an earlier guard's.
  if (own.issuer) route.issuing = own;
  const { log, issuing: options = own } = route;
  if (own.mustIssue) withholdUnissued(request, options.header ?? DEFAULT_HEADER);

  function theIssuer(): Issuer {
    if (options.issuer) return options.issuer;
    throw new TypeError('pctkit: to put a token on a response, pass an "issuer" to requirePct.');
  }

  async function sign(payload: Payload, { parent: first, ...asked }: TokenOptions): Promise<Issued> {
    const [fault] = describeFaults(tokenOptionsSchema, asked, 'The options object');
    if (fault) throw notBound(fault);
    const { transformation, claims, ttl } = asked;
    // An unset variable in `with` must not pass for data that has no other parents.
    const from = 'with' in asked ? parentsOf(first, asked.with) : first;
    if (!from && ttl !== undefined)
      throw notBound('"ttl" is for a derived token. Set "expires_at" in "claims".');
    const input = { ...payload, claims, requestId: request.id };
    const issuer = log ? recordingIn(log, theIssuer()) : theIssuer();
    return from
      ? issuer.derive(from, {
          ...input,
          ...(ttl !== undefined && { ttl }),
          transformation: transformation as string,
        })
      : issuer.issue(input);
  }

  // Bad claims fail when the response is signed, not here: they can depend on the caller's token, and a
  // throw in an asynchronous Express 4 handler ends the process.
  function bindResponse(asked: TokenOptions): void {
    const binder: OwnBinder = {
      header: options.header ?? DEFAULT_HEADER,
      maxSize: options.maxResponseSize ?? DEFAULT_BODY_SIZE,
      issuer: theIssuer(),
      describe: () => canonicalJson({ ...asked, header: binder.header }),
      sameAs: (other) =>
        (other as OwnBinder).issuer === binder.issuer &&
        (other as OwnBinder).describe() === binder.describe(),
      async sign(data, contentType) {
        const format = formatToSign(data, contentType, asked.claims?.data_format);
        return (await sign({ data, format }, asked)).token;
      },
    };
    request.bindResponse(binder);
  }

  function bindStream(asked: TokenOptions): void {
    const issueStream: StreamIssuer | undefined = Reflect.get(theIssuer(), STREAM_ISSUER);
    if (!issueStream) throw new TypeError('pctkit: "stream" needs an issuer as createIssuer() returns it.');
    if (!request.bindStream) throw new TypeError('pctkit: this adapter cannot put a token on a stream.');
    request.bindStream({
      header: options.header ?? DEFAULT_HEADER,
      release: () => issueStream((payload) => sign(payload, asked), asked.claims?.data_format),
    });
  }

  function bind(given: TokenOptions & StreamOption): void {
    const [asked, inOptions] = withoutStream(given);
    const [claims, inClaims] = withoutStream(asked.claims);
    ((inOptions ?? inClaims) ? bindStream : bindResponse)({ ...asked, ...(claims && { claims }) });
    route.hasIssued = true;
  }

  return {
    issue: (claims, given) => bind({ claims, stream: given?.stream }),
    derive(asked) {
      if (!parent)
        throw new TypeError(
          'pctkit: derive() needs a verified token. Test pct.claims first, or use issue().',
        );
      bind(tokenOptionsOf(asked, parent));
    },
    async seal(value, given) {
      const asked = {
        ...tokenOptionsOf(given, parent),
        transformation: given?.transformation ?? 'unspecified',
      };
      const { token } = await sign({ json: value }, asked).catch(blameServer);
      route.hasIssued = true;
      return { data: value, pct: token };
    },
  };
}
