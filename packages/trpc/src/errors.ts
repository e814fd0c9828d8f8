import { type PctCode, PctError } from '@pctkit/core';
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

/** What a client finds in `error.data.pct`. */
export interface PctErrorData {
  code: PctCode | (string & {});
  reasons: readonly string[];
  auditId: string | null;
}

const dataOf = ({ code, reasons, auditId }: PctError): PctErrorData => ({
  code,
  reasons,
  auditId: auditId ?? null,
});

/**
 * Puts a refusal's code, reasons and audit id in `error.data.pct`. Other errors have no such member.
 *
 * @example
 * const t = initTRPC.context<PctContext>().create({ errorFormatter: pctErrorFormatter });
 */
export function pctErrorFormatter<Shape extends { data: object }>({
  shape,
  error: { cause, message },
}: {
  shape: Shape;
  error: TRPCError;
}): Omit<Shape, 'data'> & { data: Shape['data'] & { pct?: PctErrorData } } {
  // An app that has wrapped a refusal in words of its own has chosen not to show it.
  const isShown =
    cause instanceof PctError && (message === cause.message || message.startsWith(`${cause.code}: `));
  return { ...shape, data: { ...shape.data, ...(isShown && { pct: dataOf(cause) }) } };
}

/** A call's part of a response, for an error that comes after tRPC has done its own formatting. */
export function errorAnswer(error: PctError): object {
  const { code, message } = toTrpcError(error);
  const shape = {
    message,
    code: TRPC_ERROR_CODES_BY_KEY[code],
    data: { code, httpStatus: error.status, pct: dataOf(error) },
  };
  // The router's transformer is out of reach here. A client with superjson reads `json`, and a plain one the rest.
  return { error: { ...shape, json: shape } };
}
