export { sendReply } from '../base/refusal/send-node.ts';
export { isBodyTaken } from '../guard/node/body.ts';
export { nodeRequest } from '../guard/node/exchange.ts';
export { bodyTap } from '../guard/node/kept-body.ts';
export { jwksHandler } from '../keys/serve-node.ts';
export { statusHandler } from '../pct/issuer/serve-status-node.ts';
export { readSidecar, writeSidecar } from '../pct/token/sidecar.ts';
