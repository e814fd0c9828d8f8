import type { Quota } from '@pctkit/core/audit';
import { type GuardRequest, sha256Hex } from '@pctkit/core/guard';
import { aText, parseJson } from '@pctkit/core/internal';
import { decodeBase64url } from '@pctkit/did/internal';
import { calculateJwkThumbprint, compactVerify, EmbeddedJWK } from 'jose';
import * as z from 'zod/mini';
import { athOf, targetOf } from '../presentation/channel.ts';
import { refusal } from '../refusal/codes.ts';
import { singleUse } from './single-use.ts';

const ALGORITHMS = 'ES256 ES384 ES512 PS256 PS384 PS512 RS256 RS384 RS512 EdDSA Ed25519'.split(' ');
const LONGEST_PROOF = 8192;
const PROOF_LIFE_SECONDS = 60;

const proofSchema = z.object({
  jti: aText,
  htm: z.string(),
  htu: z.string(),
  iat: z.number(),
  ath: z.optional(z.string()),
});

export interface DpopExpectation {
  request: GuardRequest;
  thumbprint: string;
  /** The compact presentation, which `ath` is the hash of. */
  presentation: string;
  origin: string | undefined;
  now: number;
  clockTolerance: number;
}

const mismatch = (fault: string): Error =>
  refusal('channel_binding_mismatch', `The DPoP proof ${fault}. Send a new proof for each request.`);

async function open(proof: string): Promise<{ thumbprint: string; claims: z.infer<typeof proofSchema> }> {
  // jose would take a signature that is padded or has stray bits.
  if (!proof.split('.').every(decodeBase64url)) throw new Error('Not base64url.');
  const { protectedHeader, payload } = await compactVerify(proof, EmbeddedJWK, { algorithms: ALGORITHMS });
  if (protectedHeader.typ !== 'dpop+jwt' || protectedHeader.crit) throw new Error('Not a DPoP proof.');
  const thumbprint = await calculateJwkThumbprint(protectedHeader.jwk ?? {});
  return { thumbprint, claims: z.parse(proofSchema, parseJson(payload)) };
}

/** Checks the request's proof, and gives the mark that makes it good once. */
export async function checkDpop(expected: DpopExpectation): Promise<Quota> {
  const { request, now, clockTolerance } = expected;
  const proof = request.header('dpop');
  if (!proof) throw mismatch('is missing from the DPoP header');
  const opened = proof.length <= LONGEST_PROOF && (await open(proof).catch(() => undefined));
  if (!opened) throw mismatch('is not one well-formed dpop+jwt, signed by the public key in its header');

  const { jti, htm, htu, iat, ath } = opened.claims;
  const target = targetOf(request.url(), expected.origin);
  const expiresAt = iat + PROOF_LIFE_SECONDS;
  if (opened.thumbprint !== expected.thumbprint)
    throw mismatch('is by another key than the presentation names');
  if (htm !== request.method) throw mismatch('is for another method');
  if (!target || targetOf(htu) !== target)
    throw mismatch('is for another URL. Behind a proxy, the guard needs its public "origin"');
  if (iat > now + clockTolerance || now >= expiresAt)
    throw mismatch(`was not made in the last ${PROOF_LIFE_SECONDS} seconds`);
  if (ath !== undefined && ath !== (await athOf(expected.presentation)))
    throw mismatch('is for another presentation');
  return singleUse(`pcap:dpop:${sha256Hex(`${opened.thumbprint} ${jti}`)}`, expiresAt);
}
