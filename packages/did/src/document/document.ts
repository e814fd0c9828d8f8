import * as z from 'zod/mini';
import { decodeBase64url } from '../key/base64url.ts';
import { KEY_SIZE } from '../key/ed25519.ts';
import { fromBase58, fromMultibase, type PublicKey, publicKey } from '../key/public-key.ts';
import { unresolvable } from './failure.ts';

/** A W3C DID document. Its Ed25519 keys may be multibase, JWK or base58. */
export interface DidDocument {
  id: string;
  [member: string]: unknown;
}

/** What a signature does: hands authority on, uses it, or only says something, as a receipt or a revocation does. */
export type KeyUse = 'delegation' | 'invocation' | 'statement';

export interface ListedKey {
  key: PublicKey;
  uses: readonly KeyUse[];
  /** In milliseconds. It is kept with the key, so that no cache outlives it. */
  endsAt: number;
}

/** A signature without a `kid` is tried under each key, so their number is capped. */
const MAX_KEYS = 16;
const SIGNING = ['assertionMethod', 'capabilityDelegation', 'capabilityInvocation'];
const RELATIONSHIPS = [...SIGNING, 'authentication', 'keyAgreement'];
const USES: readonly KeyUse[] = ['delegation', 'invocation', 'statement'];
const OWN_RELATIONSHIP: Record<KeyUse, string> = {
  delegation: 'capabilityDelegation',
  invocation: 'capabilityInvocation',
  statement: 'assertionMethod',
};

const methodSchema = z.object({
  id: z.string(),
  type: z.string(),
  publicKeyMultibase: z.optional(z.string()),
  publicKeyBase58: z.optional(z.string()),
  publicKeyJwk: z.optional(
    // With "d" the private key is public, and anyone can sign.
    z.object({ kty: z.literal('OKP'), crv: z.literal('Ed25519'), x: z.string(), d: z.optional(z.never()) }),
  ),
  revoked: z.optional(z.unknown()),
  expires: z.optional(z.unknown()),
});

function bytesOf(method: z.infer<typeof methodSchema>): Uint8Array | undefined {
  if (method.publicKeyJwk) return decodeBase64url(method.publicKeyJwk.x);
  if (method.publicKeyMultibase) return fromMultibase(method.publicKeyMultibase);
  // Bare bytes do not say which curve they are for.
  return method.type === 'Ed25519VerificationKey2018' ? fromBase58(method.publicKeyBase58 ?? '') : undefined;
}

const LONGEST_DATE = 64;
const ISO_DATE = /^\d{4}-\d\d-\d\d(?:([T ][\d:.]+)(Z|[+-]\d\d:?\d\d)?)?$/i;
const ZONED_DATE = /\d{4}.* \d\d:\d\d(?::\d\d)? ?(?:GMT|UTC|[+-]\d{4})$/;

/** A date that cannot be read has passed. One with no zone is in UTC, wherever the server is. */
function timeOf(date: unknown): number {
  if (date === undefined) return Number.POSITIVE_INFINITY;
  const given = typeof date === 'string' && date.length <= LONGEST_DATE ? date : '';
  const [text = '', time, zone] = ISO_DATE.exec(given) ?? (ZONED_DATE.test(given) ? [given] : []);
  return Date.parse(time && !zone ? `${text}Z` : text) || Number.NEGATIVE_INFINITY;
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** DID Core §5.3. Many documents have `assertionMethod` alone, so it stands in for a relationship that is left out. */
function relationshipsFor(use: KeyUse, document: Record<string, unknown>): string[] {
  if (use === 'statement') return ['assertionMethod', 'capabilityDelegation'];
  return [document[OWN_RELATIONSHIP[use]] === undefined ? 'assertionMethod' : OWN_RELATIONSHIP[use]];
}

/** The keys that may sign for `did`, from `now` on. A document that gives its keys no purposes lets them all. */
export function listedKeys(did: string, given: unknown, now: number): readonly ListedKey[] {
  const document = Object(given) as Record<string, unknown>;
  if (document.id !== did) throw unresolvable('The DID document is for another DID. Correct its "id".');
  if (document.deactivated === true) throw unresolvable('The DID is deactivated. Use another.');

  const idOf = (entry: unknown): unknown => {
    const id: unknown = typeof entry === 'string' ? entry : Object(entry).id;
    return typeof id === 'string' && id.startsWith('#') ? did + id : id;
  };
  const entriesIn = (names: string[]): unknown[] => names.flatMap((name) => listOf(document[name]));
  const hasPurposes = RELATIONSHIPS.some((name) => document[name] !== undefined);
  const allowed = new Map(
    USES.map((use) => [use, new Set(entriesIn(relationshipsFor(use, document)).map(idOf))]),
  );

  const methods = entriesIn(['verificationMethod', ...RELATIONSHIPS]).flatMap((entry) => {
    const method = z.safeParse(methodSchema, entry).data;
    const bytes = method && bytesOf(method);
    return method && bytes?.length === KEY_SIZE
      ? [{ method, key: publicKey(idOf(method) as string, bytes) }]
      : [];
  });
  // It is the key that is revoked, under whatever other id it is listed.
  const revokedAt = new Map<string, number>();
  for (const { method, key } of methods)
    revokedAt.set(
      key.multibase,
      Math.min(timeOf(method.revoked), revokedAt.get(key.multibase) ?? Number.POSITIVE_INFINITY),
    );

  const keys = new Map<string, ListedKey>();
  for (const { method, key } of methods) {
    const uses = USES.filter((use) => !hasPurposes || allowed.get(use)?.has(key.id));
    const endsAt = Math.min(timeOf(method.expires), revokedAt.get(key.multibase) as number);
    if (uses.length === 0 || endsAt <= now) continue;
    if ((keys.get(key.id)?.key ?? key).multibase !== key.multibase) {
      throw unresolvable('The DID document gives two keys the same "id". Rename one.');
    }
    keys.set(key.id, { key, uses, endsAt });
    if (keys.size > MAX_KEYS) throw unresolvable(`The DID document has over ${MAX_KEYS} keys. Remove some.`);
  }
  return [...keys.values()];
}

/** Those that are good at `now` for `use`, or for any use. */
export function keysFor(
  listed: readonly ListedKey[],
  use: KeyUse | undefined,
  now: number,
): readonly PublicKey[] {
  const good = listed.filter(({ uses, endsAt }) => now < endsAt && (use === undefined || uses.includes(use)));
  if (good.length > 0) return Object.freeze(good.map(({ key }) => key));
  throw unresolvable(
    `The DID document has no Ed25519 key that may sign this, or it is revoked or expired. List one in "${OWN_RELATIONSHIP[use ?? 'statement']}".`,
  );
}
