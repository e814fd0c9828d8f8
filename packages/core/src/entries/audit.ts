export type { Archived, ArchiveLogOptions } from '../audit/archive/archive.ts';
export type { IndexedRecord } from '../audit/archive/checked.ts';
export type { ArchiveFiles, ArchiveOptions } from '../audit/archive/files.ts';
export { type ReadSealedOptions, readSealed } from '../audit/archive/follow.ts';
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
export type { Archives } from '../audit/store/archives.ts';
export type { LogEntry, Quota, RecordQuery, Store, StoredLogEntry } from '../audit/store/contract.ts';
export type { Ledger } from '../audit/store/ledger.ts';
export { type LogReport, type VerifyLogOptions, verifyLog } from '../audit/verify/log.ts';
export { type VerifyStoreOptions, verifyStore } from '../audit/verify/store.ts';
export { signCheckpoint } from '../pct/issuer/checkpoint.ts';
export { archiveLog } from '../pct/lineage/archive.ts';
export { type LineageToken, traceLineage } from '../pct/lineage/lineage.ts';
