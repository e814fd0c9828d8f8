export { nodeRequest, sendReply } from './exchange.ts';
export { bodyTap } from './kept-body.ts';
export { isBodyTaken } from './read-body.ts';
export { jwksHandler } from './serve-keys.ts';
export { readSidecar, writeSidecar } from './sidecar.ts';
