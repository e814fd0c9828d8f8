export {
  type Checkpoint,
  type VerifyCheckpointOptions,
  verifyCheckpoint,
} from '../audit/chain/checkpoint.ts';
export { type ChainReport, verifyChains } from '../audit/chain/verify.ts';
export type { ChainFault } from '../audit/chain/walk.ts';
export { type AuditEntry, type AuditRecord, type ChainHead, linkRecord, newChain } from '../audit/record.ts';
export type { LogEntry, Quota, RecordQuery, Store, StoredLogEntry } from '../audit/store/contract.ts';
export { signCheckpoint } from '../pct/issuer/checkpoint.ts';
export { type LineageToken, traceLineage } from '../pct/lineage/lineage.ts';
