import type { StreamRelease } from '../contract.ts';
import { uncached } from '../response/caching.ts';
import { isEventStream, STREAM_HEADER } from '../response/event-stream.ts';
import { notBound } from '../response/faults.ts';
import { exposing, takesToken } from '../response/token.ts';

type Header = (name: string) => string | null | undefined;

/** A 204 has no body, and is how a server tells an `EventSource` to stop. */
export const takesStreamToken = (method: string, status: number): boolean =>
  takesToken(method, status) && status !== 204;

export function checkStreamable(header: Header): void {
  if (!isEventStream(header('content-type')))
    throw notBound(
      '"stream" is for server-sent events. Set Content-Type to text/event-stream, or leave it out.',
    );
  if (!/^(?:identity)?$/i.test(header('content-encoding') ?? ''))
    throw notBound('A line cannot be added to compressed events. Write them with no Content-Encoding.');
}

export const streamHeaders = ({ announcement }: StreamRelease, header: Header): [string, string][] => [
  [STREAM_HEADER, announcement],
  exposing(STREAM_HEADER, header('access-control-expose-headers')),
  // Compression middleware and nginx would otherwise hold events back.
  ['Cache-Control', uncached('no-transform')],
  ['X-Accel-Buffering', 'no'],
];
