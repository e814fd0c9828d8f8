export { type AuditFacts, type AuditOptions, type Auditor, createAuditor } from '../audit/auditor/auditor.ts';
export { sha256Hex } from '../base/bytes/digest.ts';
export type { Reply } from '../base/refusal/error.ts';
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
  ResponseWatcher,
  Verdict,
} from '../guard/contract.ts';
export { checkGuard, isPreflight, runGuard } from '../guard/flow.ts';
export type { RequestOptions } from '../guard/options.ts';
export { withdrawPasses } from '../guard/passes.ts';
export { oncePerRequest } from '../guard/request/request.ts';
export { webExchange } from '../guard/web/exchange.ts';
export { issuingGuard } from '../pct/route/issue.ts';
export type { StrictPctOptions } from '../pct/route/options.ts';
export { pctGuard } from '../pct/route/require.ts';
