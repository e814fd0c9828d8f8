import * as z from 'zod/mini';
import { type AuditOptions, auditOptionsShape, createAuditor } from '../../audit/auditor/auditor.ts';
import { asBytes, encodeUtf8 } from '../../base/bytes/view.ts';
import { canonicalJson, isObject } from '../../base/json/canonical-value.ts';
import { aCount, aFunction, checkOptions, ifNamed } from '../../base/options/check.ts';
import { PctError } from '../../base/refusal/error.ts';
import { systemClock } from '../../base/time/clock.ts';
import { DEFAULT_TIMEOUT_MS, withDeadline } from '../../base/time/deadline.ts';
import { type IssuerTrust, keysOf } from '../../keys/trust.ts';
import { type ChunkProof, verifyChunkProof } from '../binding/chunk-proof.ts';
import { adopt, type Content, contentOf, discard, isWhole } from '../binding/data.ts';
import { JSON_FORMAT } from '../binding/format.ts';
import { methodOptionsShape } from '../binding/methods.ts';
import { type BindingOptions, type Received, verifyBinding } from '../binding/verify.ts';
import { defaultCategoryRule } from '../checks/category.ts';
import { type CategoryRule, type ConsentFunction, clipped } from '../checks/check.ts';
import { countryInAnyCase } from '../claims/regions.ts';
import { uri } from '../claims/schema.ts';
import type { Claims } from '../claims/types.ts';
import { BUILT_IN_EXTENSIONS } from '../extensions/built-in.ts';
import { type Extension, extensionSchema } from '../extensions/define.ts';
import type { AuditLog } from '../issuer/recording.ts';
import { type Authenticate, authenticator } from '../token/authenticate.ts';
import { DEFAULT_TOKEN_SIZE } from '../token/decode.ts';
import { checkTransform } from '../transform/transform.ts';
import { decide, type Setting } from './decide.ts';
import type { Evidence, Question } from './evidence.ts';
import { type DecisionInput, statedUse, type VerifyInput, verifyChunkSchema, verifySchema } from './input.ts';
import type { VerifyResult } from './result.ts';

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
}

export interface Verifier {
  /** Decides, and stores the record. A bad token or bad data never throws; a wrong argument does. */
  verify(input: VerifyInput): Promise<VerifyResult>;
  /** The same for one chunk of a `merkle_root` token's data, without the rest. */
  verifyChunk(
    input: Omit<DecisionInput, 'transform' | 'issuer'> & { chunk: Uint8Array; proof: ChunkProof },
  ): Promise<VerifyResult>;
}

/** A verifier's steps, for routes, which read the body between them. */
export interface Steps {
  authenticate: Authenticate;
  bind(claims: Claims, received: Received): Promise<void>;
  decide(evidence: Evidence, question: Question): Promise<VerifyResult>;
  /** Calls a look-up of the user's, under the time limit. */
  lookUp<T>(what: string, find: () => T | PromiseLike<T>): Promise<T>;
  maxJsonDepth: number | undefined;
  log: AuditLog;
}

const STEPS = Symbol.for('pctkit.steps');

export const stepsOf = (verifier: Verifier): Steps => (verifier as Verifier & { [STEPS]: Steps })[STEPS];
export const aVerifier = z.custom(
  (value) => STEPS in Object(value),
  'must be a verifier, from createVerifier()',
);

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
});

function createSteps(options: VerifierOptions): Steps {
  const { clock = systemClock, timeoutMs = DEFAULT_TIMEOUT_MS, maxJsonDepth } = options;
  const issuers = Object.entries(options.issuers).map(
    ([id, trust]) => [id, keysOf(id, trust, clock, timeoutMs)] as const,
  );
  const extensions = [...BUILT_IN_EXTENSIONS, ...(options.extensions ?? [])];
  const auditor = createAuditor(options);
  const log = { store: options.store, auditor };
  const setting: Setting = {
    region: options.region,
    auditor,
    log,
    clockTolerance: options.clockTolerance ?? 5,
    maxJsonDepth,
    policy: {
      consent: options.consent ? [options.consent] : [],
      categoryRule: options.categoryRule ?? defaultCategoryRule,
      refuseCategories: [],
      extensions: new Map(extensions.map((extension) => [extension.namespace, extension])),
      unknownExtensions: options.unknownExtensions ?? 'block',
      trustedResearchEnvironment: options.trustedResearchEnvironment ?? false,
      timeoutMs,
    },
  };
  return {
    authenticate: authenticator(new Map(issuers), options.maxTokenSize ?? DEFAULT_TOKEN_SIZE),
    bind: (claims, received) => verifyBinding(claims, received, options),
    decide: (evidence, question) => decide(evidence, question, setting),
    lookUp: (what, find) =>
      withDeadline(timeoutMs, find).catch((cause: unknown) => {
        const reason = `The ${what} look-up failed or did not answer in time. Try again later.`;
        throw new PctError('store_unavailable', reason, { cause });
      }),
    maxJsonDepth,
    log,
  };
}

function questionOf(input: DecisionInput, details?: Record<string, unknown>): Question {
  const { requestTimestamp } = input;
  return {
    use: { ...statedUse(input), region: input.region },
    demands: input,
    requestId: input.requestId === undefined ? crypto.randomUUID() : clipped(input.requestId),
    traceId: input.traceId && clipped(input.traceId),
    requestor: input.requestor,
    details: () =>
      requestTimestamp === undefined ? details : { ...details, request_timestamp: requestTimestamp },
  };
}

/** A look-up, a stream or a `Blob`. */
const isAwaited = (data: VerifyInput['data']): boolean =>
  typeof data === 'function' || (typeof data === 'object' && data !== null && !asBytes(data));

async function verify(steps: Steps, input: VerifyInput): Promise<VerifyResult> {
  adopt(input?.data);
  checkOptions('verify', verifySchema, input);
  checkTransform('verify', input);
  const { json } = input;
  if (json !== undefined && input.data !== undefined)
    throw new TypeError('verify: pass "json" or "data", not both.');
  let data: VerifyInput['data'] | null = input.data;
  let content: Content | undefined;
  const evidence: Evidence = {
    authenticate: () => steps.authenticate(input.token),
    isCostly: isAwaited(data),
    async bind(claims) {
      const find = data;
      if (typeof find === 'function') data = await steps.lookUp('data', () => find(claims));
      if (json !== undefined) data = encodeUtf8(canonicalJson(json, steps.maxJsonDepth));
      if (data === undefined || data === null || typeof data === 'function') {
        throw new PctError(
          'data_integrity_failure',
          'No data came with the token, and binding is never skipped. Supply the data.',
        );
      }
      content = contentOf(data);
      await steps.bind(claims, {
        content,
        format: json === undefined ? input.format : JSON_FORMAT,
        isHttp: false,
      });
    },
    bytes: async () => (content && isWhole(content) ? content : undefined),
  };
  const result = await steps.decide(evidence, questionOf(input));
  if (result.decision === 'BLOCK') discard(data);
  return result;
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
  const steps = createSteps({ ...options });
  const verifier: Verifier = {
    verify: (input) => verify(steps, input),

    async verifyChunk(input) {
      checkOptions('verifyChunk', verifyChunkSchema, input);
      const chunk = asBytes(input.chunk);
      const index = input.proof?.index;
      const evidence: Evidence = {
        authenticate: () => steps.authenticate(input.token),
        async bind(claims) {
          if (!chunk) throw new PctError('body_invalid', '"chunk" must be bytes.');
          verifyChunkProof(claims, chunk, input.proof);
        },
      };
      return steps.decide(
        evidence,
        questionOf(input, Number.isSafeInteger(index) ? { chunk_index: index } : undefined),
      );
    },
  };
  return Object.defineProperty(verifier, STEPS, { value: steps });
}
