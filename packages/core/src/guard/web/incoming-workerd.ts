import type { IncomingBody } from './incoming.ts';

/** What `#incoming` is on Workers, where a body is read from its `Request` and the code for Node's streams is dead weight. */
export const bodyBehind = (_request: Request, _env: unknown): IncomingBody | undefined => undefined;
