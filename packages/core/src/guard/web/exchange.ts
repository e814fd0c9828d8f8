import { type PctError, problemReply, type Reply } from '../../base/refusal/error.ts';
import type {
  GuardRequest,
  ResponseBinder,
  ResponseVet,
  ResponseWatcher,
  StreamBinder,
} from '../contract.ts';
import { takesStreamToken } from '../events/head.ts';
import { type StreamWitness, summonWitness } from '../events/witness.ts';
import { createGuardRequest } from '../request/request.ts';
import { mayMatch, overridesCacheControl, revalidationHeaders, uncached } from '../response/caching.ts';
import { notBound, tooLateToBind } from '../response/faults.ts';
import { takesToken } from '../response/token.ts';
import { awaitBody, type BodyHost, readBody, replaceBody, withBody } from './body.ts';
import { bindWebStream } from './events.ts';
import { bindWebResponse, withheld } from './response.ts';
import { runtimePeer, sentUrl } from './runtime.ts';
import { watchWebResponse } from './watch.ts';

/** What a fetch-style framework supplies. */
export interface WebHost extends BodyHost {
  /** How a withheld response is explained. A problem document by default. */
  renderFailure?(error: PctError): Reply;
  /** Called when a handler first asks for a token. The host passes each response that it is then given through `screen`. */
  screenResponses?(screen: (response: Response) => Response): void;
}

export interface WebExchange {
  readonly request: GuardRequest;
  /** The response to send: with the guards' headers, and with a token if the handler asked for one. */
  finish(response: Response): Promise<Response>;
  /** For when an error has ended the middleware that would call `finish`. Gives the guards' headers so far. */
  suspend(): ReadonlyMap<string, string>;
  /** For when another middleware takes that on. */
  resume(): void;
}

function withHeaders(response: Response, change: (headers: Headers) => void): Response {
  try {
    change(response.headers);
    return response;
  } catch {
    // The headers of a `fetch()` result or a redirect are frozen.
    const copy = new Response(response.body, response);
    change(copy.headers);
    // Its `url` shows that `fetch()` may have decoded it.
    return Object.defineProperty(copy, 'url', { value: response.url });
  }
}

function forbidCaching(headers: Headers): void {
  for (const name of [...headers.keys()]) if (overridesCacheControl(name)) headers.delete(name);
  headers.set('Cache-Control', uncached(headers.get('cache-control')));
}

function dropRequestHeaders(holder: BodyHost['holder'], names: string[]): void {
  if (names.length === 0 || holder.raw.method !== 'GET') return;
  const headers = new Headers(holder.raw.headers);
  for (const name of names) headers.delete(name);
  holder.raw = withBody(holder.raw, '', headers);
}

const unattended = (): PctError =>
  notBound('An error ended the pctkit middleware before the handler ran. Mount it on this branch too.');

/** One request and its response in a fetch-style framework. Stacked guards share one exchange. */
export function webExchange(host: WebHost): WebExchange {
  const { holder } = host;
  const original = holder.raw;
  const responseHeaders = new Map<string, string>();
  const watchers: ResponseWatcher[] = [];
  let binder: ResponseBinder | StreamBinder | undefined;
  let vet: ResponseVet | undefined;
  let witness: StreamWitness | undefined;
  let phase: 'open' | 'suspended' | 'finished' = 'open';
  let ifNoneMatch: string | undefined;

  /** ETag middleware reads the request before the handler asks, so only a tag that it has not seen stops its 304. */
  function unmatchable(response: Response): Response {
    if (!ifNoneMatch || !mayMatch(ifNoneMatch, response.headers.get('etag'))) return response;
    return withHeaders(response, (headers) => headers.set('ETag', `W/"${crypto.randomUUID()}"`));
  }

  function vetoed(response: Response): Response | undefined {
    const fault = vet?.faultOf(response.status);
    return vet && fault && withheld(response, vet, (host.renderFailure ?? problemReply)(fault));
  }

  function screen(response: Response): Response {
    const error = phase === 'suspended' && vetoed(response);
    if (error) return error;
    if (!binder || phase === 'finished' || !takesToken(request.method, response.status)) return response;
    return phase === 'open' ? unmatchable(response) : withheld(response, binder, problemReply(unattended()));
  }

  function prepareForToken(): void {
    const names = revalidationHeaders(request.method, request.header);
    if (names.includes('if-none-match')) ifNoneMatch = request.header('if-none-match');
    dropRequestHeaders(holder, names);
    host.screenResponses?.(screen);
  }

  function ask(asked: ResponseBinder | StreamBinder): void {
    if (phase !== 'open') throw phase === 'finished' ? tooLateToBind() : unattended();
    if (!binder && !vet) prepareForToken();
    binder = asked;
  }

  function withToken(response: Response): Response | Promise<Response> {
    const takes = binder && 'release' in binder ? takesStreamToken : takesToken;
    if (!binder || !takes(request.method, response.status)) return response;
    return 'release' in binder
      ? bindWebStream(unmatchable(response), binder, witness, original.signal, host.renderFailure)
      : bindWebResponse(unmatchable(response), binder, original.signal, host.renderFailure);
  }

  const request = createGuardRequest({
    method: holder.raw.method,
    url: () => sentUrl(holder.raw, host.env),
    header: (name) => holder.raw.headers.get(name) ?? undefined,
    peer: () => runtimePeer(original, host.env),
    readBody: (limits) => readBody(host, limits),
    awaitBody: (limits) => awaitBody(host, limits),
    replaceBody: (bytes, headers) => replaceBody(host, bytes, headers),
    setResponseHeader: (name, value) => void responseHeaders.set(name, value),
    bindResponse: ask,
    vetResponse(given) {
      if (!binder && !vet) prepareForToken();
      vet = given;
    },
    watchResponse: (watcher) => void watchers.push(watcher),
    bindStream(asked) {
      ask(asked);
      witness ??= summonWitness(request);
    },
  });

  return {
    request,
    async finish(response) {
      phase = 'finished';
      let bound = vetoed(response) ?? (binder ? await withToken(response) : response);
      for (const watcher of watchers.splice(0)) bound = await watchWebResponse(bound, watcher);
      return withHeaders(bound, (headers) => {
        if (binder || vet) forbidCaching(headers);
        for (const [name, value] of responseHeaders) headers.set(name, value);
      });
    },
    suspend() {
      phase = 'suspended';
      return responseHeaders;
    },
    resume() {
      phase = 'open';
    },
  };
}
