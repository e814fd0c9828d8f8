export type { DecisionEvent, DecisionHook } from './audit/auditor.ts';
export type { AuditRecord, CheckResult, Decision } from './audit/record.ts';
export { type Binding, canonicalData, canonicallyEqual, hashData, type Payload } from './binding/bind.ts';
export { type ChunkProof, type ChunkTree, chunkTree } from './binding/chunk-proof.ts';
export type { Data } from './binding/data.ts';
export type { Canonicaliser } from './binding/methods.ts';
export type { CategoryRule, ConsentFunction } from './checks/check.ts';
export type { Obligations } from './checks/obligations.ts';
export { EEA, EU } from './claims/regions.ts';
export type { Claims, ClaimsInput } from './claims/types.ts';
export type { Action, DataCategory, Purpose } from './claims/vocabulary.ts';
export { type PctFetch, type PctFetchOptions, pctFetch } from './client/fetch.ts';
export { defineExtension, type Extension, type ExtensionResult } from './extensions/define.ts';
export {
  createIssuer,
  type DeriveInput,
  type Issued,
  type IssueInput,
  type Issuer,
  type IssuerOptions,
} from './issuer/issuer.ts';
export { generateKey } from './keys/generate.ts';
export type { Jwks } from './keys/key-set.ts';
export type { Jwk, KeyInput } from './keys/parse.ts';
export { createKeyRegistry, type KeyRegistry, type RegistryEntry } from './keys/registry.ts';
export { jwksHandler } from './keys/serve.ts';
export type { SignFunction } from './keys/signer.ts';
export type { IssuerTrust } from './keys/trust.ts';
export type { PctCode } from './refusal/codes.ts';
export { PctError } from './refusal/error.ts';
export type { IssuePctOptions, RequirePctOptions } from './route/options.ts';
export type { Envelope, IssuingPct, MaybePct, Pct } from './route/pct.ts';
export type { RecordQuery, Store } from './store/contract.ts';
export { type MemoryStoreOptions, memoryStore } from './store/memory.ts';
export type { Clock } from './time/clock.ts';
export { decodeUnverified } from './token/decode.ts';
export type { Transform } from './transform/transform.ts';
export type { VerifyInput } from './verifier/input.ts';
export type { VerifyResult } from './verifier/result.ts';
export { createVerifier, type Verifier, type VerifierOptions } from './verifier/verifier.ts';
