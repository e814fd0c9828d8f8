export type { DecisionEvent, DecisionHook } from '../audit/auditor/auditor.ts';
export type { AuditRecord, CheckResult, Decision } from '../audit/record.ts';
export type { RecordQuery, Store } from '../audit/store/contract.ts';
export { type MemoryStoreOptions, memoryStore } from '../audit/store/memory.ts';
export type { PctCode } from '../base/refusal/codes.ts';
export { PctError } from '../base/refusal/error.ts';
export type { Clock } from '../base/time/clock.ts';
export { generateKey } from '../keys/generate.ts';
export type { Jwks } from '../keys/key-set.ts';
export type { Jwk, KeyInput } from '../keys/parse.ts';
export { createKeyRegistry, type KeyRegistry, type RegistryEntry } from '../keys/registry.ts';
export { jwksHandler } from '../keys/serve.ts';
export type { SignFunction } from '../keys/signer.ts';
export type { IssuerTrust } from '../keys/trust.ts';
export {
  type Binding,
  canonicalData,
  canonicallyEqual,
  hashData,
  type Payload,
} from '../pct/binding/bind.ts';
export { type ChunkProof, type ChunkTree, chunkTree } from '../pct/binding/chunk-proof.ts';
export type { Data } from '../pct/binding/data.ts';
export type { Canonicaliser } from '../pct/binding/methods.ts';
export type { CategoryRule, ConsentFunction } from '../pct/checks/check.ts';
export type { Obligations } from '../pct/claims/obligations.ts';
export { EEA, EU } from '../pct/claims/regions.ts';
export type { Claims, ClaimsInput } from '../pct/claims/types.ts';
export type { Action, DataCategory, Purpose } from '../pct/claims/vocabulary.ts';
export { type PctFetch, type PctFetchOptions, pctFetch } from '../pct/client/fetch.ts';
export { defineExtension, type Extension, type ExtensionResult } from '../pct/extensions/define.ts';
export {
  createIssuer,
  type DeriveInput,
  type Issued,
  type IssueInput,
  type Issuer,
  type IssuerOptions,
} from '../pct/issuer/issuer.ts';
export { statusHandler } from '../pct/issuer/serve-status.ts';
export type { IssuePctOptions, ListPctOptions, RequirePctOptions } from '../pct/route/options.ts';
export type { Envelope, IssuingPct, MaybePct, Pct } from '../pct/route/pct.ts';
export type { ListResult, PctList } from '../pct/route/pct-list.ts';
export { syncWithdrawals } from '../pct/sync/sync.ts';
export { decodeUnverified } from '../pct/token/decode.ts';
export type { Transform } from '../pct/transform/transform.ts';
export type { VerifyInput, VerifyManyInput } from '../pct/verifier/input.ts';
export type { VerifyResult } from '../pct/verifier/result.ts';
export { createVerifier, type Verifier, type VerifierOptions } from '../pct/verifier/verifier.ts';
export { recordErasure } from '../pct/withdrawal/erasure.ts';
export { type SubjectIds, subjectDigest } from '../pct/withdrawal/subjects.ts';
export { type Withdrawal, type WithdrawInput, withdraw } from '../pct/withdrawal/withdraw.ts';
