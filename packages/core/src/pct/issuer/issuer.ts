import * as z from 'zod/mini';
import { createAuditor } from '../../audit/auditor/auditor.ts';
import type { Store } from '../../audit/store/contract.ts';
import {
  aCount,
  aFunction,
  anything,
  aStore,
  aText,
  aTimeout,
  checkOptions,
  ifNamed,
} from '../../base/options/check.ts';
import { type Clock, secondsNow, systemClock } from '../../base/time/clock.ts';
import { DEFAULT_TIMEOUT_MS } from '../../base/time/deadline.ts';
import type { Jwks } from '../../keys/key-set.ts';
import { aRegistry } from '../../keys/registry.ts';
import { createSigner, type Signer, type SigningOptions } from '../../keys/signer.ts';
import { aStatusUrl } from '../../keys/trust.ts';
import { bind, type MerkleOption, merkleShape, type Payload, payloadShape } from '../binding/bind.ts';
import { adopt, discard } from '../binding/data.ts';
import { type MethodOptions, methodOptionsShape } from '../binding/methods.ts';
import { finishClaims, invalidClaims, overlay, refuseFaults } from '../claims/compose.ts';
import { uri, uuid } from '../claims/schema.ts';
import type { Claims, ClaimsInput } from '../claims/types.ts';
import { liftedDefaultFaults, unsetDefaultFaults } from '../claims/unset.ts';
import { combiningRules } from '../extensions/combiners.ts';
import { type Extension, extensionSchema } from '../extensions/define.ts';
import { readFacts } from '../lineage/read-facts.ts';
import { refuseOwnStatus, statusClaim, withoutEntry } from '../status/claim.ts';
import { DEPRECATED } from '../status/entry.ts';
import { ownLists } from '../status/issuing.ts';
import { publish } from '../status/publish.ts';
import { SIGNED_LISTS } from '../status/signed-lists.ts';
import { DEFAULT_TOKEN_SIZE, PCT_HEADER } from '../token/decode.ts';
import { noteIfFresh } from '../withdrawal/cut-off.ts';
import { markTokens } from '../withdrawal/mark.ts';
import { aSubjectIds, createSubjects, type SubjectIds } from '../withdrawal/subjects.ts';
import { jointParent } from './combining/joint-parent.ts';
import { checkNarrower, inherit, type Transformation } from './derive.ts';
import { isAnothers } from './owner.ts';
import { listParents, type Parents, refuseFallen, refuseLapsed } from './parents.ts';
import { type Provenance, recordToken } from './record-token.ts';
import { OWN_STORE } from './recording.ts';
import { STREAM_ISSUER, streamIssuer } from './stream.ts';

export interface IssuerOptions extends SigningOptions, MethodOptions {
  /** The issuer's URI, by which verifiers trust it. */
  id: string;
  /** Claims for every token that `issue` makes. */
  defaults?: ClaimsInput;
  /** A token's life, in seconds. 3,600 by default. */
  ttl?: number;
  /** Where each issuance, derivation and deprecation is recorded. `deprecate` needs one. */
  store?: Store;
  /** Where `statusHandler` is served. Each token then gets an entry in a list under it. It needs `store`. */
  statusUrl?: string | URL;
  /** What records keep of a token's `subject_id`. `clear` by default. */
  subjectIds?: SubjectIds;
  /** Namespaces whose `combine` says how their claims combine when `derive` has several parents. */
  extensions?: readonly Extension[];
  clock?: Clock;
  /** How long the store or a signer function may take. 5,000 by default. */
  timeoutMs?: number;
  /** 16 KiB by default, as at a verifier. */
  maxTokenSize?: number;
}

export type IssueInput = Payload &
  MerkleOption & {
    claims?: ClaimsInput | undefined;
    /** Ties the audit record to a request. */
    requestId?: string | undefined;
  };

export type DeriveInput = IssueInput & {
  transformation: Transformation;
  /** The child's life in seconds, or `inherit` for as long as its parents'. It never outlives one of them. */
  ttl?: number | 'inherit' | undefined;
};

export interface Issued {
  token: string;
  claims: Claims;
}

export interface Issuer {
  readonly id: string;
  /** @throws PctError `claims_invalid` or `body_invalid`, naming the field and what to write */
  issue(input: IssueInput): Promise<Issued>;
  /**
   * A token for changed data. It inherits the parent's claims, and may only narrow them (PCT §5.8.6). Of up to
   * 10,000 parents, it allows a use only if every one does, and owes all that any owes.
   *
   * @throws PctError `claims_invalid`, naming a claim that is widened or cannot be combined, or `token_withdrawn`
   */
  derive(parents: Claims | readonly Claims[], input: DeriveInput): Promise<Issued>;
  /** Makes every verifier that shares this issuer's store block one of its tokens, by its claims or `pct_id`. */
  deprecate(token: Claims | string, options?: { reason?: string }): Promise<void>;
  jwks(): Promise<Jwks>;
}

/**
 * How audit checkpoints are signed with an issuer's key. A registered symbol, since the issuer may come from the
 * other copy of this package, ES module or CommonJS.
 */
export const SIGNER = Symbol.for('pctkit.signer');
export type OpenIssuer = Issuer & { [SIGNER]: Signer };

const optionsSchema = z.strictObject({
  id: uri,
  key: anything,
  secret: anything,
  singleOrganisation: z.optional(z.literal(true)),
  registry: z.optional(aRegistry),
  publicKey: anything,
  kid: z.optional(aText),
  defaults: anything,
  ttl: z.optional(aCount),
  store: z.optional(aStore),
  statusUrl: ifNamed(aStatusUrl),
  subjectIds: ifNamed(aSubjectIds),
  extensions: z.optional(z.array(extensionSchema)),
  clock: z.optional(aFunction),
  timeoutMs: z.optional(aTimeout),
  maxTokenSize: z.optional(aCount),
  ...methodOptionsShape,
});
const issueShape = { ...payloadShape, ...merkleShape, claims: anything, requestId: z.optional(aText) };
const issueSchema = z.strictObject(issueShape);
const aLife = z.custom(
  (ttl) => ttl === 'inherit' || z.safeParse(aCount, ttl).success,
  'must be a whole number of seconds, or "inherit"',
);
const deriveSchema = z.strictObject({ ...issueShape, transformation: aText, ttl: z.optional(aLife) });
const deprecateSchema = z.strictObject({ pct_id: uuid, reason: z.optional(aText) });

/** A stream is opened before it is passed, so a failure must close it. */
function closingOnFailure(input: IssueInput, work: () => Promise<Issued>): Promise<Issued> {
  adopt(input?.data);
  return work().catch((error: unknown) => {
    discard(input?.data);
    throw error;
  });
}

/**
 * Makes and signs tokens.
 *
 * @example
 * const issuer = createIssuer({ id: 'https://clinic.example', key, defaults });
 * const { token } = await issuer.issue({ json: record, claims: { subject_id: 'visit:17' } });
 */
export function createIssuer(options: IssuerOptions): Issuer {
  checkOptions('createIssuer', optionsSchema, options);
  const { id, store, ttl = 3600, clock = systemClock, timeoutMs = DEFAULT_TIMEOUT_MS } = options;
  const { maxTokenSize = DEFAULT_TOKEN_SIZE } = options;
  const signer = createSigner(options, timeoutMs);
  const defaults = structuredClone(overlay({}, options.defaults ?? {}));
  refuseFaults(unsetDefaultFaults(defaults));
  const extensions = combiningRules(options.extensions);
  const subjects = createSubjects(options.subjectIds, timeoutMs);
  const log = store && { store, auditor: createAuditor({ store, clock, timeoutMs }), subjects };
  const auditor = log?.auditor;
  const lists = options.statusUrl
    ? ownLists(id, options.statusUrl, { auditor, signer, timeoutMs })
    : undefined;

  /** The claims, checked before the data is read, with a stand-in for its hash. */
  function unbound(draft: Record<string, unknown>, now: number): Claims {
    if (lists) refuseOwnStatus(draft);
    const own = {
      pct_id: crypto.randomUUID(),
      issuer: id,
      issued_at: now,
      data_hash: '-',
      hash_scope: 'full_payload',
    };
    return finishClaims({ ...draft, ...own, hash_algorithm: draft.hash_algorithm ?? 'sha-256' });
  }

  async function bindAndSign(draft: Claims, input: IssueInput, provenance?: Provenance): Promise<Issued> {
    await auditor?.ask((kept) => noteIfFresh(kept, draft));
    const binding = await bind(
      { ...input, format: input.format ?? draft.data_format },
      draft.hash_algorithm,
      options,
    );
    const status = lists && statusClaim(draft, await lists.takeEntry());
    const claims: Claims = Object.freeze({ ...draft, ...binding, ...status });
    const { token, kid } = await signer.sign(PCT_HEADER, JSON.stringify(claims));
    if (token.length > maxTokenSize) {
      throw invalidClaims([
        `The token would pass the maxTokenSize of ${maxTokenSize} bytes. Shorten the claims.`,
      ]);
    }
    if (log) await recordToken(log, claims, provenance, { kid, requestId: input.requestId });
    return { token, claims };
  }

  async function issue(input: IssueInput): Promise<Issued> {
    checkOptions('issue', issueSchema, input);
    const now = secondsNow(clock);
    const draft = overlay(defaults, input.claims ?? {});
    refuseFaults(liftedDefaultFaults(draft, defaults));
    draft.valid_from ??= now;
    draft.expires_at ??= Number(draft.valid_from) + ttl;
    return bindAndSign(unbound(draft, now), input);
  }

  async function derive(given: Parents, input: DeriveInput): Promise<Issued> {
    checkOptions('derive', deriveSchema, input);
    const now = secondsNow(clock);
    const parents = listParents(given);
    refuseLapsed(parents, now);
    const claims = input.claims ?? {};
    const mayWiden = input.transformation === 'anonymisation';
    const parent = jointParent(parents.map(withoutEntry), { claims, mayWiden, extensions, now });
    const life = input.ttl === 'inherit' ? Number.POSITIVE_INFINITY : (input.ttl ?? ttl);
    const draft = unbound(inherit(parent, claims, now, life), now);
    if (!mayWiden) checkNarrower(draft, parent);
    if (auditor) await refuseFallen(auditor, parents);
    return bindAndSign(draft, input, { parents, transformation: input.transformation });
  }

  const issuer: Issuer = {
    id,
    jwks: signer.jwks,
    issue: (input) => closingOnFailure(input, () => issue(input)),
    derive: (parents, input) => closingOnFailure(input, () => derive(parents, input)),

    async deprecate(token, given = {}) {
      const { pct_id, issuer: owner } =
        typeof token === 'string' ? { pct_id: token.toLowerCase(), issuer: id } : { ...token };
      checkOptions('deprecate', deprecateSchema, { ...given, pct_id });
      if (!auditor) throw new TypeError('deprecate: give createIssuer the "store" that its verifiers use.');
      const isForeign =
        typeof token === 'string' ? await auditor.ask((kept) => isAnothers(kept, token, id)) : owner !== id;
      if (isForeign) throw new TypeError("deprecate: this is another issuer's token. Ask that issuer.");
      await markTokens(auditor, [{ pctId: pct_id, issuer: id }], 'deprecated');
      const namesakes = await auditor.ask((kept) => readFacts(kept, { pctId: pct_id }));
      await publish(
        auditor,
        namesakes.filter((facts) => facts.issuer === id),
        DEPRECATED,
      );
      const details = given.reason === undefined ? null : { reason: given.reason };
      await auditor.record({ scheme: 'pct', record_type: 'deprecation', pct_id, issuer: id, details });
    },
  };
  return Object.defineProperties(issuer, {
    [SIGNER]: { value: signer },
    [SIGNED_LISTS]: { value: lists?.signed },
    [OWN_STORE]: { value: store },
    [STREAM_ISSUER]: { value: streamIssuer(signer, clock) },
  });
}
