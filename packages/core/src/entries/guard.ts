export { type AuditFacts, type AuditOptions, type Auditor, createAuditor } from '../audit/auditor.ts';
export { sha256Hex } from '../bytes/digest.ts';
export { oncePerRequest } from '../http/request.ts';
export { webExchange } from '../http/web-exchange.ts';
export type { Reply } from '../refusal/error.ts';
export { issuingGuard, pctGuard } from '../route/guards.ts';
export type { StrictPctOptions } from '../route/options.ts';
export type {
  BodyLimits,
  Guard,
  GuardRequest,
  GuardStates,
  Pass,
  Peer,
  PerRequest,
  RefusalHandling,
  ResponseBinder,
  Verdict,
} from './contract.ts';
export { checkGuard, isPreflight, type RequestOptions, runGuard } from './flow.ts';
export { keepPasses, withdrawPasses } from './passage.ts';
