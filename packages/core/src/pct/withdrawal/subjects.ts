import { hmac } from '@noble/hashes/hmac.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import * as z from 'zod/mini';
import type { Auditor } from '../../audit/auditor/auditor.ts';
import type { Store } from '../../audit/store/contract.ts';
import { asBytes, encodeUtf8 } from '../../base/bytes/view.ts';
import { isObject } from '../../base/json/canonical-value.ts';
import { DEFAULT_TIMEOUT_MS } from '../../base/time/deadline.ts';
import { SingleFlight } from '../../base/time/single-flight.ts';
import type { Claims } from '../claims/types.ts';
import { entryOf } from '../status/entry.ts';
import { FORMS_LOG } from './keys.ts';

type Secret = string | Uint8Array;

/** What records keep of a `subject_id`: itself, nothing, or its digest under a secret of 32 bytes or more. */
export type SubjectIds = 'clear' | 'omit' | { secret: Secret };

const bytesOf = (secret: unknown): Uint8Array | undefined =>
  typeof secret === 'string' ? encodeUtf8(secret) : asBytes(secret);

const isSecret = (secret: unknown): boolean => (bytesOf(secret)?.length ?? 0) >= 32;

export const aSubjectIds = z.custom(
  (value) =>
    value === 'clear' ||
    value === 'omit' ||
    (isObject(value) && Object.keys(value).length === 1 && isSecret(value.secret)),
  'must be "clear", "omit" or { secret }, with a secret of 32 bytes or more',
);

/**
 * What records hold in place of a `subject_id` under `subjectIds: { secret }`.
 *
 * @example
 * for await (const record of store.records({ subjectId: subjectDigest('patient:17', secret) })) console.log(record);
 */
export function subjectDigest(subjectId: string, secret: Secret): string {
  if (typeof subjectId !== 'string' || !isSecret(secret))
    throw new TypeError('subjectDigest: pass the "subject_id", and a secret of 32 bytes or more.');
  // The label keeps it from being the subject's pseudonym, should a transform have the same secret.
  const message = encodeUtf8(`pct:subject:${subjectId}`);
  return `hmac-sha256:${bytesToHex(hmac(sha256, bytesOf(secret) as Uint8Array, message))}`;
}

/** How one writer records subjects. */
export interface Subjects {
  /** `clear`, `omit`, or a fingerprint of the secret. */
  form: string;
  recorded(subjectId: string): string | undefined;
  /**
   * Notes `form` in the store, so that a search by subject knows what it would miss. Await it before the first record.
   * It gives nothing if there is nothing to wait for.
   *
   * @throws PctError `store_unavailable`
   */
  declare(auditor: Auditor): Promise<void> | undefined;
}

export async function formsIn(store: Store): Promise<string[]> {
  const forms: string[] = [];
  for await (const { value } of store.readLog(FORMS_LOG)) forms.push(value);
  return forms;
}

async function addForm(store: Store, form: string): Promise<void> {
  for (let forms = await formsIn(store); !forms.includes(form); forms = await formsIn(store))
    if (await store.extendLog(FORMS_LOG, forms.length, [{ value: form, tags: [] }])) return;
}

function namingOf(option: SubjectIds): Omit<Subjects, 'declare'> {
  if (option === 'clear') return { form: option, recorded: (subjectId) => subjectId };
  if (option === 'omit') return { form: option, recorded: () => undefined };
  const secret = Uint8Array.from(bytesOf(option.secret) as Uint8Array);
  // No subject is empty.
  return { form: subjectDigest('', secret), recorded: (subjectId) => subjectDigest(subjectId, secret) };
}

export function createSubjects(option: SubjectIds = 'clear', timeoutMs = DEFAULT_TIMEOUT_MS): Subjects {
  const naming = namingOf(option);
  const flight = new SingleFlight();
  let isDeclared = option === 'clear';

  async function declare(auditor: Auditor): Promise<void> {
    async function write(): Promise<void> {
      await auditor.ask((store) => addForm(store, naming.form));
      isDeclared = true;
    }
    await flight.run(timeoutMs, write);
    if (!isDeclared) await write();
  }
  return { ...naming, declare: (auditor) => (isDeclared ? undefined : declare(auditor)) };
}

export const isAnonymous = ({ data_categories }: Claims): boolean =>
  data_categories.length > 0 && data_categories.every((category) => category === 'anonymised');

/** What each record of a signed token keeps of its claims, since a withdrawal has only the log to go by. */
export function tokenDetails(claims: Claims, subjects: Subjects): Record<string, unknown> {
  const details: Record<string, unknown> = { expires_at: claims.expires_at, issued_at: claims.issued_at };
  const subject = subjects.recorded(claims.subject_id);
  if (subject !== undefined) details.subject_id = subject;
  if (isAnonymous(claims)) details.anonymised = true;
  const status = entryOf(claims);
  if (status) details.status = status;
  return details;
}
