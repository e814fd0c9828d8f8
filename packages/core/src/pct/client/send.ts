import { tagOf } from '../../base/bytes/view.ts';

type Send = (request: Request, init: RequestInit | undefined) => Promise<Response>;

/** A `fetch` of another library, such as undici, knows only that library's `Request`, and takes ours for a URL. */
const tookRequestForUrl = (error: unknown): boolean =>
  tagOf(error) === 'Error' &&
  [Object(error).message, Object(error).input].some((text) => /\[object _?Request\]$/.test(String(text)));

/** The platform would send another library's form as the text "[object FormData]". */
function withOwnForm(init: RequestInit | undefined): RequestInit | undefined {
  const form = init?.body;
  if (tagOf(form) !== 'FormData' || form instanceof FormData) return init;
  const body = new FormData();
  for (const [name, value] of form as Iterable<[string, string | Blob]>) body.append(name, value);
  return { ...init, body };
}

function partsOf({ method, headers, redirect, signal, body }: Request): RequestInit {
  return { method, headers: [...headers], redirect, signal, body, ...(body && { duplex: 'half' }) };
}

const isForeign = (input: unknown): input is Request =>
  !(input instanceof Request) && tagOf(input) === 'Request';

/** The arguments of `fetch` as the platform's `Request`, also where they are another library's classes. */
export function requestOf(input: string | URL | Request, init: RequestInit | undefined): Request {
  const own = isForeign(input) ? new Request(input.url, partsOf(input)) : input;
  return new Request(own, withOwnForm(init));
}

/** `init` is the caller's, for what a `Request` does not show, such as undici's `dispatcher`. */
async function sendInParts(
  send: typeof fetch,
  request: Request,
  init: RequestInit | undefined,
): Promise<Response> {
  const { method, headers, ...rest } = { ...init, ...partsOf(request) };
  // Bytes keep their Content-Length, and can follow a redirect.
  if (rest.body && tagOf(init?.body) !== 'ReadableStream') rest.body = await request.arrayBuffer();
  let isRead = false;
  const response = await send(request.url, {
    ...rest,
    method,
    get headers() {
      isRead = true;
      return headers;
    },
  });
  if (isRead) return response;
  response.body?.cancel().catch(() => {});
  throw new TypeError('pctkit: this "fetch" takes no Request, so it must pass on both its URL and its init.');
}

/** Sends through a client's `fetch` option: as a `Request`, or in parts once that `fetch` has shown it takes none. */
export function senderOf(given: unknown): Send {
  let takesRequest = true;
  return async (request, init) => {
    const send = (given ?? fetch) as typeof fetch;
    try {
      if (takesRequest) return await send(request);
    } catch (error) {
      // It failed on the URL, so nothing was sent.
      if (!tookRequestForUrl(error) || request.bodyUsed) throw error;
      takesRequest = false;
    }
    return sendInParts(send, request, init);
  };
}
