import type { HashAlgorithm } from '../../base/platform/contract.ts';
import { PctError } from '../../base/refusal/error.ts';
import { isEventStream, STREAM_HEADER } from '../../guard/response/event-stream.ts';
import { Digester, isSignedHash } from '../binding/digest.ts';
import { parseFormat } from '../binding/format.ts';
import { integrityFailure, namesType } from '../binding/verify.ts';
import type { Claims } from '../claims/types.ts';
import type { Authentication } from '../token/authenticate.ts';
import { checkData } from '../verifier/check-data.ts';
import { checkToken } from '../verifier/check-token.ts';
import { decide } from '../verifier/decide.ts';
import { recordDecision } from '../verifier/record.ts';
import { type Allowed, refusalOf } from '../verifier/result.ts';
import type { Verification } from '../verifier/verification.ts';
import { TokenLineReader } from './token-line.ts';

const ALGORITHMS: readonly HashAlgorithm[] = ['sha-256', 'sha-384', 'sha-512'];

export const cutShort = (): PctError =>
  new PctError(
    'token_missing',
    'The events did not end with their token. They were cut short, or the server did not ask for one with "stream".',
  );

/** One event stream on its way to a decision, in constant memory. */
export class ReceivedEvents {
  /** Both are set once the stream has been allowed. */
  result: Allowed | undefined;
  token: string | undefined;
  readonly #verification: Verification;
  readonly #lines = new TokenLineReader();
  readonly #announcedId: string | undefined;
  readonly #digesters: Map<HashAlgorithm, Digester>;

  constructor(verification: Verification, headers: Headers) {
    this.#verification = verification;
    const [id, ...parameters] = headers.get(STREAM_HEADER)?.split(/\s*;\s*/) ?? [];
    this.#announcedId = id;
    // Without an announcement, only the token will say which hash it has.
    const announced = ALGORITHMS.filter((algorithm) => parameters.includes(`hash=${algorithm}`));
    const algorithms = announced.length > 0 ? announced : ALGORITHMS;
    this.#digesters = new Map(algorithms.map((algorithm) => [algorithm, new Digester({ algorithm })]));
  }

  /** The part of the stream so far that is now known to be events. */
  take(chunk: Uint8Array): Uint8Array {
    const events = this.#lines.take(chunk);
    for (const digester of this.#digesters.values()) digester.update(events);
    return events;
  }

  /**
   * Decides, and stores the record. `fault` is why the stream was not read to its end.
   *
   * @throws PctError on BLOCK
   */
  async end(fault?: PctError): Promise<Allowed> {
    const verification = this.#verification;
    const text = this.#lines.token();
    const authentication = fault || !text ? { error: fault ?? cutShort() } : await this.#authenticate(text);
    const token = await checkToken(verification.verifier, authentication);
    const data = token.claims && (await checkData(this.#bind(token.claims)));
    const { result } = await recordDecision(verification, await decide(verification, token, data));
    if (result.decision === 'BLOCK') throw refusalOf(result);
    this.token = text;
    this.result = result as Allowed;
    return this.result;
  }

  async #authenticate(text: string): Promise<Authentication> {
    const found = await this.#verification.verifier.authenticate(text);
    const isAnother = found.claims && (this.#announcedId ?? found.claims.pct_id) !== found.claims.pct_id;
    return isAnother ? { error: cutShort() } : found;
  }

  async #bind(claims: Claims): Promise<void> {
    const { data_format, hash_algorithm, hash_scope } = claims;
    // As with a token in a header, bytes of no stated type may go as any.
    const isForEvents =
      hash_scope === 'full_payload' &&
      (isEventStream(data_format) || !namesType(parseFormat(data_format ?? '')));
    const hash = isForEvents && this.#digesters.get(hash_algorithm)?.digest().hash;
    if (!hash || !isSignedHash(hash, claims)) throw integrityFailure(claims);
  }
}
