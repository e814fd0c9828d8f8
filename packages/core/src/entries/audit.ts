export {
  type Checkpoint,
  type VerifyCheckpointOptions,
  verifyCheckpoint,
} from '../audit/chain/checkpoint.ts';
export { type ChainReport, verifyChains } from '../audit/chain/verify.ts';
export type { ChainFault } from '../audit/chain/walk.ts';
export { generateLogKey, type LogKey } from '../audit/note/key.ts';
export { checkProof, type ProvenRecord } from '../audit/proof/check.ts';
export { type ConsistencyProof, checkConsistency, proveConsistency } from '../audit/proof/consistency.ts';
export { proveRecord } from '../audit/proof/prove.ts';
export { type AuditEntry, type AuditRecord, type ChainHead, linkRecord, newChain } from '../audit/record.ts';
export type { LogFault } from '../audit/seal/fault.ts';
export type { Gap } from '../audit/seal/gap.ts';
export { type Sealed, type SealOptions, sealLog } from '../audit/seal/seal.ts';
export { type LogReport, type VerifyLogOptions, verifyLog } from '../audit/seal/verify.ts';
export type { LogEntry, Quota, RecordQuery, Store, StoredLogEntry } from '../audit/store/contract.ts';
export type { Ledger, LedgerState, Seal } from '../audit/store/ledger.ts';
export { signCheckpoint } from '../pct/issuer/checkpoint.ts';
export { type LineageToken, traceLineage } from '../pct/lineage/lineage.ts';
