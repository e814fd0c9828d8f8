import { PctError, type PctFetchOptions } from '@pctkit/core';
import {
  aFunction,
  checkOptions,
  decodeContent,
  editableJson,
  isObject,
  jsonToSend,
  parseJson,
  redirectOf,
  requestOf,
  senderOf,
} from '@pctkit/core/internal';
import * as z from 'zod/mini';
import { a2aArguments, a2aCommand } from '../a2a/protocol.ts';
import { aTransport } from '../guard/guard.ts';
import { callerShape, type InvokeOptions, invoke } from '../issue/invoke.ts';
import {
  argumentsOf,
  BUNDLE_KEYS,
  LAST_EVENT_ID,
  metaOf,
  needsBundle,
  paramsOf,
  REFUSAL_ERROR_CODE,
  resumeArguments,
} from '../mcp/protocol.ts';
import { BUNDLE_HEADER, encodeBundle } from '../receipt/bundle.ts';
import { covers } from '../receipt/command.ts';
import { leafOf, readChain } from '../receipt/read.ts';

export interface DrsFetchOptions extends Omit<InvokeOptions, 'args' | 'jti'> {
  /**
   * With `mcp`, each `tools/call` and each request about a task gets a bundle in its `_meta`, and a request to resume
   * a stream gets one in the header. With `a2a`, each JSON-RPC request does. Whatever else they send goes as it is.
   */
  transport?: 'http' | 'mcp' | 'a2a';
  /** On a GET, signs the JSON in this query parameter in place of the body. Use `input` for tRPC. */
  queryParameter?: string;
  /** Such as a `pctFetch`, which then binds the body that has the bundle in it. */
  fetch?: PctFetchOptions['fetch'];
}

export type DrsFetch = (input: string | URL | Request, init?: RequestInit) => Promise<Response>;

type Sign = (args: Record<string, unknown>) => Promise<string>;

const { jti: _ownForEachCall, ...shape } = callerShape;
const optionsSchema = z.strictObject({
  ...shape,
  transport: aTransport,
  queryParameter: z.optional(z.string()),
  fetch: z.optional(aFunction),
});

function argumentsIn(json: Uint8Array): Record<string, unknown> {
  const args = json.length === 0 ? {} : parseJson(json);
  if (isObject(args)) return args;
  throw new PctError('body_invalid', 'An invocation signs a JSON object. Put the value inside one.');
}

/** Signs what `message` says, and adds the bundle to `written`: the same message, with its numbers as they were written. */
async function withBundle(message: unknown, written: unknown, sign: Sign): Promise<unknown> {
  if (Array.isArray(message) && Array.isArray(written))
    return Promise.all(message.map((each, at) => withBundle(each, written[at], sign)));
  if (!isObject(message) || !isObject(written) || !needsBundle(message)) return written;
  const bundle = await sign(argumentsOf(message));
  const _meta = { ...metaOf(written), ...Object.fromEntries(BUNDLE_KEYS.map((key) => [key, bundle])) };
  return { ...written, params: { ...paramsOf(written), _meta } };
}

async function withBundles(json: Uint8Array, sign: Sign): Promise<Uint8Array> {
  const { value, write } = editableJson(json);
  return new TextEncoder().encode(write(await withBundle(parseJson(json), value, sign)));
}

async function a2aBundle(json: Uint8Array, caller: Omit<InvokeOptions, 'args'>): Promise<string> {
  const { method, params } = Object(parseJson(json));
  if (typeof method !== 'string') {
    throw new PctError('body_invalid', "The body is not one JSON-RPC request. Use A2A's JSON-RPC transport.");
  }
  const granted = leafOf(readChain(caller.chain)).claims.cmd;
  // A chain that is not for the method signs as it is, so that the server refuses it and keeps the record.
  const { command = covers(granted, a2aCommand(method), true) ? a2aCommand(method) : granted } = caller;
  return encodeBundle(await invoke({ ...caller, command, args: a2aArguments(method, params) }));
}

async function refusalIn(response: Response): Promise<{ id: unknown; code: unknown } | undefined> {
  if (response.ok || !response.headers.get('content-type')?.startsWith('application/json')) return undefined;
  const answer: unknown = await response
    .clone()
    .json()
    .catch(() => undefined);
  const { id, error } = Object(Array.isArray(answer) ? answer[0] : answer);
  return error?.code === REFUSAL_ERROR_CODE ? { id, code: error.data?.code } : undefined;
}

/**
 * A `fetch` that signs an invocation for each request, with its JSON body as the arguments.
 *
 * @example
 * const send = drsFetch({ issuer: agent, chain, toolServer });
 * await send(url, { method: 'POST', body: JSON.stringify({ tool: 'web_search', query }) });
 */
export function drsFetch(options: DrsFetchOptions): DrsFetch {
  checkOptions('drsFetch', optionsSchema, options);
  const { transport, queryParameter, fetch: given, ...caller } = options;
  const sign: Sign = async (args) => encodeBundle(await invoke({ ...caller, args }));

  const send = senderOf(given);

  /** Signs the request's arguments, and gives the body to send. */
  async function signed(request: Request, json: Uint8Array, headers: Headers): Promise<Uint8Array> {
    if (transport === 'mcp') {
      const eventId = headers.get(LAST_EVENT_ID);
      if (eventId) headers.set(BUNDLE_HEADER, await sign(resumeArguments(eventId)));
      return json.length > 0 ? withBundles(json, sign) : json;
    }
    if (transport === 'a2a') {
      if (json.length > 0) headers.set(BUNDLE_HEADER, await a2aBundle(json, caller));
      return json;
    }
    const query =
      request.method === 'GET' && queryParameter && new URL(request.url).searchParams.get(queryParameter);
    headers.set(BUNDLE_HEADER, await sign(argumentsIn(query ? new TextEncoder().encode(query) : json)));
    // A token that travels with the body may be for these very bytes.
    return json.length === 0 || headers.has('pct-token') ? json : jsonToSend(json);
  }

  return async (input, init) => {
    const request = requestOf(input, init);
    const headers = new Headers(request.headers);
    const bytes = new Uint8Array(await request.arrayBuffer());
    const json = await decodeContent(bytes, headers.get('content-encoding'), Number.MAX_SAFE_INTEGER);
    const body = (await signed(request, json, headers)).slice();
    headers.delete('content-encoding');
    headers.delete('content-length');
    if (body.length > 0) headers.set('content-type', 'application/json');
    const changes = { headers, body: request.body && body, redirect: redirectOf(request, init) };
    const response = await send(new Request(request, changes), init);
    const refusal = transport === 'mcp' ? await refusalIn(response) : undefined;
    if (refusal?.code === 'stream_not_owned') {
      // A session's own stream is no chain's. The client gets a new one, or it would stop listening for good.
      await response.body?.cancel();
      for (const name of [LAST_EVENT_ID, BUNDLE_HEADER]) headers.delete(name);
      return send(new Request(request, changes), init);
    }
    // The MCP client reads a JSON-RPC error only from a 200. Any other status is a broken transport to it.
    const isAnswer = refusal !== undefined && refusal.id !== null;
    return isAnswer ? new Response(response.body, { status: 200, headers: response.headers }) : response;
  };
}
