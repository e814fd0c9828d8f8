import { decodeUtf8, encodeUtf8 } from '../../base/bytes/view.ts';
import { PctError } from '../../base/refusal/error.ts';
import { paced } from '../../guard/budget/unsigned.ts';
import type { GuardRequest } from '../../guard/contract.ts';
import { inputKeeper } from '../../guard/passes.ts';
import { ANY_JSON, JSON_FORMAT } from '../binding/format.ts';
import { checkMediaType } from '../binding/media-type.ts';
import type { Authentication } from '../token/authenticate.ts';
import type { Evidence } from '../verifier/evidence.ts';
import { RequestMarks } from '../verifier/marks.ts';
import type { Steps } from '../verifier/verifier.ts';
import { type Envelope, readEnvelope } from './envelope.ts';
import { DEFAULT_HEADER, type RequirePctOptions } from './options.ts';

/** What a request's decisions under one verifier share, so that a batch is verified and hashed once. */
interface SharedWork {
  token?: unknown;
  authentication?: Promise<Authentication>;
  body?: Uint8Array;
  binding?: Promise<void> | undefined;
}

export interface RouteEvidence extends Evidence {
  /** These two are set once the binding has held. */
  token: string;
  data: Uint8Array;
}

const MARKS = Symbol.for('pctkit.marks');

/** Kept for each handler, not each HTTP request: a caller chooses how many calls a tRPC batch has. */
function marksOf(request: GuardRequest): RequestMarks {
  const states = request.states as { [MARKS]?: RequestMarks };
  states[MARKS] ??= new RequestMarks();
  return states[MARKS];
}

/** No more than a socket buffers anyway. */
const SMALL_BODY = 64 * 1024;

const mayBeLarge = (request: GuardRequest): boolean =>
  request.header('transfer-encoding') !== undefined || Number(request.header('content-length')) > SMALL_BODY;

function checkCanHide(request: GuardRequest): void {
  const name = inputKeeper(request);
  if (name === undefined) return;
  throw new PctError(
    'body_unavailable',
    `The earlier guard "${name}" gives the handler the data as it came, which "transform" cannot hide. Do not put both on one route.`,
  );
}

/** The token and body of a request, each read only when the verifier comes to it. */
export function routeEvidence<Native>(
  request: GuardRequest,
  native: Native,
  options: RequirePctOptions<Native>,
  steps: Steps,
): RouteEvidence {
  const { token: place, header = DEFAULT_HEADER } = options;
  let work: SharedWork = {};
  let enveloped: Uint8Array | undefined;

  async function findToken(): Promise<Envelope> {
    if (typeof place === 'function') return { token: await steps.lookUp('token', () => place(native)) };
    return readEnvelope(request, options, steps);
  }

  const evidence: RouteEvidence = {
    token: '',
    data: new Uint8Array(0),
    isCostly: place !== 'envelope' && mayBeLarge(request),
    marks: options.singleUse ? marksOf(request) : undefined,

    async authenticate() {
      const { token, data, refused }: Envelope =
        place && place !== 'header' ? await findToken() : { token: request.header(header.toLowerCase()) };
      if (refused) return refused;
      enveloped = data;
      evidence.token = typeof token === 'string' ? token.trim() : '';
      const shared = request.shared.get(steps) as SharedWork | undefined;
      work = shared && shared.token === token ? shared : { token };
      request.shared.set(steps, work);
      work.authentication ??= steps.authenticate(token);
      return work.authentication;
    },

    async bind(claims) {
      const body = enveloped ?? (await request.body(options));
      if (work.body !== body) {
        work.body = body;
        const bind = (): Promise<void> =>
          steps.bind(claims, {
            content: body,
            format: enveloped ? JSON_FORMAT : request.contentType(),
            isHttp: true,
          });
        // Anyone can name a token that a look-up will find, so until it is bound the body is a stranger's.
        work.binding = typeof place === 'function' ? paced(request, bind) : bind();
      }
      await work.binding;
      evidence.data = body;
    },

    async bytes() {
      if (options.mode !== 'report') checkCanHide(request);
      const bytes = enveloped ?? (await request.input(options));
      // A form whose bytes happen to be JSON would be parsed into other fields than those changed here.
      checkMediaType(bytes, request.contentType(), ANY_JSON);
      return bytes;
    },

    replace({ data, token }) {
      if (options.mode === 'report') return;
      if (enveloped) request.replaceInput(encodeUtf8(`{"data":${decodeUtf8(data)},"pct":"${token}"}`));
      else request.replaceInput(data, { [header]: token });
    },
  };
  return evidence;
}
