import type { IncomingMessage } from 'node:http';
import { PassThrough, pipeline, type Readable } from 'node:stream';
import type { FastifyReply, FastifyRequest } from 'fastify';

/** A stream that undoes the `Content-Encoding` tells Fastify how many bytes it has taken in. */
type Payload = Readable & { receivedEncodedLength?: number };

/** Fastify does not tell a hook its phase. But only in `preParsing` is the third argument a stream that the request holds. */
export const isRequestPayload = (request: FastifyRequest, value: unknown): value is Payload =>
  value === request.raw ||
  (typeof Object(value).pipe === 'function' &&
    Object.getOwnPropertySymbols(request).some((key) => Reflect.get(request, key) === value));

/**
 * The request whose body guards check, and the parser then reads. If an earlier hook has put another stream in the
 * body's place, as @fastify/compress does, it is a stand-in that carries that stream.
 */
export function messageOf({ raw }: FastifyRequest, reply: FastifyReply, payload: Payload): IncomingMessage {
  if (payload === raw) return raw;
  const { method, url, originalUrl, headers, socket, httpVersionMajor } = raw as IncomingMessage & {
    originalUrl?: string;
  };
  // They describe the wire, and no longer the body.
  if (payload.receivedEncodedLength !== undefined) delete headers['content-encoding'];
  if (Number(headers['content-length']) > 0) {
    delete headers['content-length'];
    headers['transfer-encoding'] = 'chunked';
  }

  // What is left on the wire is unchecked. It must reach no parser, cost no inflating, and not block the connection.
  const dropRest = (): void => void raw.unpipe().resume();
  reply.raw.once('finish', dropRest);
  payload.once('end', dropRest);

  // A guard or the parser reports a stream that fails.
  const body = pipeline(payload, new PassThrough(), () => {});
  const head = { method, url, originalUrl, headers, socket, httpVersionMajor };
  return Object.assign(body, head) as unknown as IncomingMessage;
}
