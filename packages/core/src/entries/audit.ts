export type { LogEntry, Quota, RecordQuery, Store, StoredLogEntry } from '../store/contract.ts';
export type { ChainFault } from './chain-walk.ts';
export {
  type Checkpoint,
  signCheckpoint,
  type VerifyCheckpointOptions,
  verifyCheckpoint,
} from './checkpoint.ts';
export { type LineageToken, traceLineage } from './lineage.ts';
export { type AuditEntry, type AuditRecord, type ChainHead, linkRecord, newChain } from './record.ts';
export { type ChainReport, verifyChains } from './verify-chains.ts';
