import type { AuditRecord } from '../../audit/record.ts';
import type { Store } from '../../audit/store/contract.ts';
import { memoryStore } from '../../audit/store/memory.ts';
import { asBytes, encodeUtf8, unshared } from '../../base/bytes/view.ts';
import { generateKey } from '../../keys/generate.ts';
import type { Jwk } from '../../keys/parse.ts';
import { BYTES_FORMAT, JSON_FORMAT } from '../binding/format.ts';
import { overlay } from '../claims/compose.ts';
import { capitalised } from '../claims/regions.ts';
import type { ClaimsInput } from '../claims/types.ts';
import { createIssuer, type Issuer } from '../issuer/issuer.ts';
import { DEFAULT_HEADER } from '../route/options.ts';
import { createVerifier, type Verifier, type VerifierOptions } from '../verifier/verifier.ts';

/** A clock that stands still until it is moved. */
export interface TestClock {
  (): number;
  advance(seconds: number): void;
  set(time: Date | number): void;
}

export interface TestKitOptions extends Partial<Omit<VerifierOptions, 'clock'>> {
  /** Laid over the kit's own: personal data from `region`, under contract, for `service_delivery` there. */
  claims?: ClaimsInput;
}

export interface TestKit {
  issuer: Issuer;
  /** It trusts `issuer`. */
  verifier: Verifier;
  store: Store;
  clock: TestClock;
  /** A token for bytes, for text with a `data_format`, or for any other value as JSON. */
  token(body: unknown, claims?: ClaimsInput): Promise<string>;
  /** A POST of `body` with its token, for `fetch` or Hono's `app.request`. */
  post(
    body: unknown,
    claims?: ClaimsInput,
  ): Promise<{ method: 'POST'; headers: Record<string, string>; body: NonNullable<RequestInit['body']> }>;
  records(): Promise<AuditRecord[]>;
}

function testClock(): TestClock {
  let now = Date.now();
  return Object.assign(() => now, {
    advance(seconds: number) {
      now += seconds * 1000;
    },
    set(time: Date | number) {
      now = Number(time);
    },
  });
}

// Making an RSA key takes a tenth of a second, so every kit in a process shares one.
let sharedKey: Jwk | undefined;

/**
 * A ready issuer and verifier, for testing your own routes. Never use it in production.
 *
 * @example
 * const kit = await createTestKit();
 * app.post('/orders', requirePct({ verifier: kit.verifier, action: 'process', purpose: 'service_delivery' }), handler);
 * const response = await app.request('/orders', await kit.post({ item: 'tea' }));
 */
export async function createTestKit({ claims = {}, ...options }: TestKitOptions = {}): Promise<TestKit> {
  const { region = 'GB', store = memoryStore() } = options;
  const clock = testClock();
  sharedKey ??= await generateKey();
  const base = {
    subject_id: 'test:subject',
    subject_type: 'api_request',
    data_origin: capitalised(region),
    data_categories: ['personal'],
    lawful_basis: { bases: ['contract'] },
    allowed_purposes: ['service_delivery'],
    jurisdiction_rules: { permitted_regions: [capitalised(region)] },
  };
  const issuer = createIssuer({
    id: 'https://issuer.test',
    key: sharedKey,
    defaults: overlay(base, claims),
    extensions: options.extensions ?? [],
    subjectIds: options.subjectIds ?? 'clear',
    store,
    clock,
  });
  const issuers = { ...options.issuers, [issuer.id]: { jwks: await issuer.jwks() } };

  const formatOf = (given?: ClaimsInput): string | undefined => given?.data_format ?? claims.data_format;
  const bytesOf = (body: unknown, given?: ClaimsInput): Uint8Array | undefined =>
    typeof body === 'string' && formatOf(given) ? encodeUtf8(body) : asBytes(body);

  const token: TestKit['token'] = async (body, given) => {
    const data = bytesOf(body, given);
    return (await issuer.issue(data ? { data, claims: given } : { json: body, claims: given })).token;
  };
  return {
    issuer,
    verifier: createVerifier({ ...options, issuers, region, store, clock }),
    store,
    clock,
    token,
    async post(body, given) {
      const data = bytesOf(body, given);
      const type = formatOf(given) ?? (data ? BYTES_FORMAT : JSON_FORMAT);
      const headers = { 'Content-Type': type, [DEFAULT_HEADER]: await token(body, given) };
      return { method: 'POST', headers, body: data ? unshared(data) : JSON.stringify(body) };
    },
    async records() {
      const records: AuditRecord[] = [];
      for await (const record of store.records()) records.push(record);
      return records;
    },
  };
}
