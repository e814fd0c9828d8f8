import type { IncomingMessage, ServerResponse } from 'node:http';
import { type PctError, problemReply, type Reply } from '../../base/refusal/error.ts';
import type { GuardRequest } from '../contract.ts';
import { socketPeer } from '../request/peer.ts';
import { createGuardRequest, oncePerRequest } from '../request/request.ts';
import { tooLateToBind } from '../response/faults.ts';
import { awaitBody, readBody, replaceBody } from './body.ts';
import { StreamedResponse } from './events.ts';
import { keepReadable } from './hosts.ts';
import { HeldResponse } from './response.ts';
import { watchNodeResponse } from './watch.ts';

function absoluteUrl(req: IncomingMessage & { originalUrl?: string }): string {
  const path = req.originalUrl ?? req.url ?? '/';
  if (!path.startsWith('/')) return path;
  const scheme = req.socket && 'encrypted' in req.socket && req.socket.encrypted ? 'https' : 'http';
  const host = String(req.headers[':authority'] ?? req.headers.host);
  // A Host header with a slash in it must not be able to pose as the path.
  return `${scheme}://${/^[\w.:[\]-]+$/.test(host) && URL.canParse(`http://${host}`) ? host : 'localhost'}${path}`;
}

/** A Node request as guards see it. Every call for one request gives the same object. */
export function nodeRequest(
  req: IncomingMessage,
  res: ServerResponse,
  renderFailure: (error: PctError) => Reply = problemReply,
): GuardRequest {
  keepReadable(req);
  const method = req.method ?? 'GET';
  let held: HeldResponse | undefined;
  let streamed: StreamedResponse | undefined;
  const request: GuardRequest = oncePerRequest(req, () =>
    createGuardRequest({
      method,
      url: () => absoluteUrl(req),
      header(name) {
        const value = req.headers[name];
        return Array.isArray(value) ? value.join(', ') : value;
      },
      peer: () => socketPeer(req.socket),
      readBody: (limits) => readBody(req, res, limits),
      awaitBody: (limits) => awaitBody(req, res, limits),
      replaceBody: (bytes, headers) => replaceBody(req, bytes, headers),
      setResponseHeader(name, value) {
        if (!res.headersSent) res.setHeader(name, value);
      },
      bindResponse(binder) {
        if (res.headersSent) throw tooLateToBind();
        held ??= new HeldResponse(res, method, renderFailure);
        held.binder = binder;
        if (streamed) streamed.binder = undefined;
      },
      vetResponse(vet) {
        held ??= new HeldResponse(res, method, renderFailure);
        held.vet = vet;
      },
      watchResponse: (watcher) => watchNodeResponse(res, watcher),
      bindStream(binder) {
        if (res.headersSent) throw tooLateToBind();
        streamed ??= new StreamedResponse(res, request, renderFailure);
        streamed.binder = binder;
        if (held) held.binder = undefined;
      },
    }),
  );
  return request;
}
