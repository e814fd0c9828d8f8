import { PctError } from '../../base/refusal/error.ts';

export const notBound = (reason: string, cause?: unknown): PctError =>
  new PctError(
    'response_not_bound',
    `The response was withheld, as it could not be given its token. ${reason}`,
    {
      cause,
    },
  );

export const responseTooLarge = (limit: number): PctError =>
  notBound(`It is larger than ${limit} bytes. Raise maxResponseSize, or issue a token for the stream.`);

export const streamFailed = (): PctError => notBound('Its stream failed.');

/** Why a response's `Content-Encoding` could not be undone, in words for the server's owner and not for a sender. */
export function undecodable(error: unknown, maxSize: number): PctError {
  if (error instanceof PctError && error.code === 'body_too_large') return responseTooLarge(maxSize);
  return notBound(
    'Its Content-Encoding could not be undone. Have the compression middleware, or the server that was fetched, use gzip.',
    error,
  );
}

export const tooLateToBind = (): PctError =>
  notBound(
    'Ask for the token before the first byte of the response is written, so never inside a generator.',
  );

/** Any failure on the way to a token, as the error that the client gets instead of the data. */
export function asBindingFailure(error: unknown): PctError {
  if (
    error instanceof PctError &&
    ['response_not_bound', 'store_unavailable', 'status_unavailable', 'token_withdrawn'].includes(error.code)
  )
    return error;
  if (error instanceof PctError) return notBound(error.message, error);
  console.error('pctkit: A response token could not be signed.', error);
  return notBound("Signing failed; the server's log has the cause.", error);
}
