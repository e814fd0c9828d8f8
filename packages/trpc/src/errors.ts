import type { PctError } from '@pctkit/core';
import { type TRPC_ERROR_CODE_KEY, TRPCError } from '@trpc/server';
import { TRPC_ERROR_CODES_BY_KEY } from '@trpc/server/rpc';

const CODES: Record<number, TRPC_ERROR_CODE_KEY> = {
  400: 'BAD_REQUEST',
  401: 'UNAUTHORIZED',
  403: 'FORBIDDEN',
  408: 'TIMEOUT',
  413: 'PAYLOAD_TOO_LARGE',
  415: 'UNSUPPORTED_MEDIA_TYPE',
  503: 'SERVICE_UNAVAILABLE',
};

/** The calls of a batch can share a refusal, and each new error would cost a stack trace. */
const translated = new WeakMap<PctError, TRPCError>();

/** The message starts with pctkit's code, since it alone reaches the client without an `errorFormatter`. */
export function toTrpcError(error: PctError): TRPCError {
  const known = translated.get(error);
  if (known) return known;
  const record = error.auditId ? ` (audit record ${error.auditId})` : '';
  const message = `${error.code}: ${error.reasons.join(' ')}${record}`;
  const made = new TRPCError({ code: CODES[error.status] ?? 'INTERNAL_SERVER_ERROR', message, cause: error });
  translated.set(error, made);
  return made;
}

/** A call's part of a response, for an error that comes after tRPC has done its own formatting. */
export function errorAnswer(error: PctError): object {
  const { code, message } = toTrpcError(error);
  const shape = { message, code: TRPC_ERROR_CODES_BY_KEY[code], data: { code, httpStatus: error.status } };
  // The router's transformer is out of reach here. A client with superjson reads `json`, and a plain one the rest.
  return { error: { ...shape, json: shape } };
}
