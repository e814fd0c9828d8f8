export type { PctContext } from './batch.ts';
export { type PctErrorData, pctErrorFormatter } from './errors.ts';
export { withPct } from './fetch.ts';
export { guard, issuePct, type ProcedureCall, requirePct } from './middleware.ts';
