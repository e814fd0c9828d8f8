import * as z from 'zod/mini';
import { type AuditOptions, auditOptionsShape, createAuditor } from '../../audit/auditor/auditor.ts';
import { isObject } from '../../base/json/canonical-value.ts';
import { aCount, aFunction, checkOptions, ifNamed } from '../../base/options/check.ts';
import { systemClock } from '../../base/time/clock.ts';
import { DEFAULT_TIMEOUT_MS } from '../../base/time/deadline.ts';
import type { KeySource } from '../../keys/key-set.ts';
import { type IssuerTrust, keysOf } from '../../keys/trust.ts';
import type { ChunkProof } from '../binding/chunk-proof.ts';
import { methodOptionsShape } from '../binding/methods.ts';
import { type BindingOptions, verifyBinding } from '../binding/verify.ts';
import { defaultCategoryRule } from '../checks/category.ts';
import type { CategoryRule, ConsentFunction } from '../checks/check.ts';
import { countryInAnyCase } from '../claims/regions.ts';
import { uri } from '../claims/schema.ts';
import { BUILT_IN_EXTENSIONS } from '../extensions/built-in.ts';
import { type Extension, extensionSchema } from '../extensions/define.ts';
import { type RemoteLists, remoteLists } from '../status/remote.ts';
import { authenticator } from '../token/authenticate.ts';
import { DEFAULT_TOKEN_SIZE } from '../token/decode.ts';
import { aSubjectIds, createSubjects, type SubjectIds } from '../withdrawal/subjects.ts';
import type { DecisionInput, VerifyInput, VerifyManyInput } from './input.ts';
import { INTERNALS, type VerifierInternals } from './internals.ts';
import type { VerifyResult } from './result.ts';
import type { Row } from './row.ts';
import { verify, verifyChunk } from './verify.ts';
import { verifyMany } from './verify-many.ts';

export interface VerifierOptions extends AuditOptions, BindingOptions {
  /** The issuers to trust, by their ids, each with its own keys. */
  issuers: Record<string, IssuerTrust>;
  /** The country that this service runs in. */
  region: string;
  /** Seconds by which `valid_from` may lie ahead. 5 by default. It never extends `expires_at`. */
  clockTolerance?: number;
  /** 16 KiB by default. */
  maxTokenSize?: number;
  /** Asked on each decision that rests on consent. */
  consent?: ConsentFunction;
  /** Replaces pctkit's rule for which lawful basis each category needs. */
  categoryRule?: CategoryRule;
  /** From `defineExtension`. One with a built-in namespace replaces it. */
  extensions?: readonly Extension[];
  /** `flag` lets a claim with no evaluator pass, named in the result and the record. `block` by default. */
  unknownExtensions?: 'block' | 'flag';
  /** Declares this service one, for `x-duaa`. */
  trustedResearchEnvironment?: boolean;
  /** What records keep of a token's `subject_id`. `clear` by default. */
  subjectIds?: SubjectIds;
}

export interface Verifier {
  /** Decides, and stores the record. A bad token or bad data never throws; a wrong argument does. */
  verify(input: VerifyInput): Promise<VerifyResult>;
  /**
   * One result and one record for each row, in order, under one `request_id`. A bad row blocks alone. The limit
   * is 10,000 rows.
   *
   * @example
   * const results = await verifier.verifyMany(rows, { action: 'process', purpose: 'clinical_analytics' });
   * const usable = rows.filter((_, at) => results[at].decision === 'ALLOW');
   */
  verifyMany(rows: readonly Row[], use: VerifyManyInput): Promise<VerifyResult[]>;
  /** As `verify`, for one chunk of a `merkle_root` token's data, without the rest. */
  verifyChunk(
    input: Omit<DecisionInput, 'transform' | 'issuer'> & { chunk: Uint8Array; proof: ChunkProof },
  ): Promise<VerifyResult>;
}

const optionsSchema = z.strictObject({
  issuers: z.custom(
    (value) =>
      isObject(value) &&
      Object.keys(value).length > 0 &&
      Object.keys(value).every((id) => z.safeParse(uri, id).success),
    "must name at least one issuer by its URI, such as { 'https://clinic.example': { jwks } }",
  ),
  region: countryInAnyCase,
  ...auditOptionsShape,
  ...methodOptionsShape,
  merkleChunkSize: z.optional(aCount),
  clockTolerance: z.optional(z.number().check(z.minimum(0))),
  maxTokenSize: z.optional(aCount),
  consent: ifNamed(aFunction),
  categoryRule: z.optional(aFunction),
  extensions: z.optional(z.array(extensionSchema)),
  unknownExtensions: z.optional(z.enum(['block', 'flag'])),
  trustedResearchEnvironment: z.optional(z.boolean()),
  subjectIds: ifNamed(aSubjectIds),
});

function createInternals(options: VerifierOptions): VerifierInternals {
  const { clock = systemClock, timeoutMs = DEFAULT_TIMEOUT_MS, clockTolerance = 5 } = options;
  const issuers = new Map<string, KeySource>();
  const statusLists = new Map<string, RemoteLists>();
  for (const [id, trust] of Object.entries(options.issuers)) {
    const keys = keysOf(id, trust, clock, timeoutMs);
    issuers.set(id, keys);
    const { statusUrl } = trust;
    if (statusUrl)
      statusLists.set(
        id,
        remoteLists(id, { ...trust, statusUrl }, keys, { clock, timeoutMs, clockTolerance }),
      );
  }
  const extensions = [...BUILT_IN_EXTENSIONS, ...(options.extensions ?? [])];
  return {
    authenticate: authenticator(issuers, options.maxTokenSize ?? DEFAULT_TOKEN_SIZE),
    bind: (claims, received) => verifyBinding(claims, received, options),
    log: {
      store: options.store,
      auditor: createAuditor(options),
      subjects: createSubjects(options.subjectIds, timeoutMs),
      statusLists,
    },
    auditOptions: options,
    region: options.region,
    policy: {
      consent: options.consent ? [options.consent] : [],
      categoryRule: options.categoryRule ?? defaultCategoryRule,
      refuseCategories: [],
      extensions: new Map(extensions.map((extension) => [extension.namespace, extension])),
      unknownExtensions: options.unknownExtensions ?? 'block',
      trustedResearchEnvironment: options.trustedResearchEnvironment ?? false,
      timeoutMs,
    },
    clockTolerance,
    maxJsonDepth: options.maxJsonDepth,
  };
}

/**
 * Decides what may be done with data, by its token, and records each decision.
 *
 * @example
 * const verifier = createVerifier({ issuers: { 'https://clinic.example': { jwks } }, region: 'GB', store });
 * const { decision } = await verifier.verify({ token, data, action: 'process', purpose: 'clinical_analytics' });
 */
export function createVerifier(options: VerifierOptions): Verifier {
  checkOptions('createVerifier', optionsSchema, options);
  const internals = createInternals({ ...options });
  const verifier: Verifier = {
    verify: (input) => verify(internals, input),
    verifyMany: (rows, use) => verifyMany(internals, rows, use),
    verifyChunk: (input) => verifyChunk(internals, input),
  };
  return Object.defineProperty(verifier, INTERNALS, { value: internals });
}
