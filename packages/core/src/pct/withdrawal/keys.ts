import { platform } from '#platform';
import type { Claims } from '../claims/types.ts';
import { type TokenFacts, tokenKey } from '../lineage/facts.ts';

export type TokenName = Pick<TokenFacts, 'pctId' | 'issuer'>;

export const nameOf = ({ pct_id, issuer }: Claims): TokenName => ({ pctId: pct_id, issuer });

// Stored keys: their form is fixed.
const V1 = 'pct:withdrawal:1';

/** It takes no secret, so that a verifier heeds a withdrawal whatever its own `subjectIds` is. */
const digestOf = (issuer: string, subject: string): string =>
  platform.sha256Hex(JSON.stringify([V1, issuer, subject]));

/** A flag that says that a subject has withdrawn at some time, and the log that says when. */
export const subjectKey = (issuer: string, subjectId: string): string =>
  `${V1}:subject:${digestOf(issuer, subjectId)}`;

export const withdrawnKey = (token: TokenName): string => `${V1}:token:${tokenKey(token)}`;

/** Some issuer's token with this id is withdrawn. An id is all that a child says of its parent. */
export const parentKey = (pctId: string): string => `${V1}:parent:${pctId.toLowerCase()}`;

/** The token is known to be an anonymisation of its parent, so the log need not be read again. */
export const anonymisedKey = (token: TokenName): string => `${V1}:anonymised:${tokenKey(token)}`;

/** The token was issued after this withdrawal, whatever the clocks say. */
export const freshKey = (token: TokenName, withdrawalId: string): string =>
  `${V1}:fresh:${withdrawalId}:${tokenKey(token)}`;

/** The log of a token's parents whose subjects are not its own, and the tag that finds one of them. */
export const parentsLog = (child: TokenName): string => `${V1}:parents:${tokenKey(child)}`;
export const parentTag = (issuer: string, recordedSubject: string): string =>
  `${V1}:of:${digestOf(issuer, recordedSubject).slice(0, 32)}`;

/** The log of the ways, other than in clear, in which subjects have been recorded. */
export const FORMS_LOG = `${V1}:subject-forms`;
