import { type GuardRequest, webExchange } from '@pctkit/core/guard';
import { branchOf, withMembersOf } from '@pctkit/core/internal';

/** What a framework calls a handler with: the request, or an event that holds it, as in SvelteKit. */
export type Input<Req extends Request = Request> = Req | { request: Req };

/** One request's way through the guards that wrap a handler. */
export interface Passage {
  readonly guarded: GuardRequest;
  finish(response: Response): Response | Promise<Response>;
  /** The request as it now stands. A body can be read once, so this may be a copy. */
  request(): Request;
  /** Set once the app's own code has been called, after which nothing spent comes back. */
  mayHaveRun: boolean;
}

// By its shape, since a host may bring a `Request` class of its own.
const isRequest = (value: unknown): value is Request =>
  typeof Object(value).arrayBuffer === 'function' && typeof Object(value).headers?.get === 'function';

export function requestIn(input: Input): Request {
  const request = isRequest(input) ? input : Object(input).request;
  if (isRequest(request)) return request;
  throw new TypeError(
    '@pctkit/fetch: a guarded handler takes a Request, or an event with one in "request". For Node\'s (req, res), use @pctkit/express.',
  );
}

/** An event is changed in place where it can be, since a framework may hand it out in other ways too. */
export function inputWith<Given extends Input>(input: Given, request: Request): Given {
  if (isRequest(input)) return request as Given;
  if (requestIn(input) === request || Reflect.set(input, 'request', request)) return input;
  return Object.create(input, { request: { value: request, enumerable: true } });
}

/**
 * `env` is the runtime's second argument, which knows the peer. Inside an `outer` passage only the request is new:
 * what was verified so far, the records' `request_id` and the response are still that one's.
 */
export function openPassage(original: Request, env: unknown, outer: Passage | undefined): Passage {
  const holder = { raw: original };
  const { request: own, finish } = webExchange({ holder, env });
  const request = (): Request => withMembersOf(original, holder.raw);
  if (!outer) return { guarded: own, finish, request, mayHaveRun: false };

  const { method, url, header, contentType, body, arrival, input, replaceInput, shared } = own;
  const sent = { method, url, header, contentType, body, arrival, input, replaceInput, shared };
  return {
    guarded: { ...branchOf(outer.guarded), ...sent },
    finish: (response) => response,
    request,
    mayHaveRun: true,
  };
}

/** For the next guard on the same request. The app's code may pass on others too, which must not share its spending. */
export const onwardFrom = (outer: Passage): Passage =>
  outer.mayHaveRun ? { ...outer, guarded: branchOf(outer.guarded) } : outer;
