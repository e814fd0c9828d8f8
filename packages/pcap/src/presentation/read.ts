import { aText, describeFaults } from '@pctkit/core/internal';
import type { Resolver } from '@pctkit/did';
import { aDid, decodeJws, didOf, type Jws, verifyJws } from '@pctkit/did/internal';
import * as z from 'zod/mini';
import { aDigest, aKid, anId, aTime } from '../claims/fields.ts';
import { refusal } from '../refusal/codes.ts';

export const PRESENTATION_HEADER = 'PCAP-Presentation';
export const PRESENTATION_TYPE = 'pcap+jwt';
const LONGEST_PRESENTATION = 8192;

export interface ChannelBinding {
  /** `tls_exporter:v1` or `dpop:v1`. */
  profile: string;
  /** In base64url: the exporter's 32 bytes, or the DPoP key's RFC 7638 thumbprint. */
  value: string;
}

export interface Presentation {
  jti: string;
  /** The holder. */
  iss: string;
  /** The enforcer. */
  aud: string;
  iat: number;
  exp: number;
  grant_ref: string;
  action: string;
  resource: string;
  purpose?: string;
  channelBinding?: ChannelBinding;
}

export interface ReadPresentation {
  compact: string;
  jws: Jws;
  kid: string;
  payload: Presentation;
}

export const aChannelBinding = z.strictObject({ profile: aText, value: aText });

const schema = z.object({
  header: z.strictObject({ alg: z.literal('EdDSA'), typ: z.literal(PRESENTATION_TYPE), kid: aKid }),
  payload: z.strictObject({
    jti: anId,
    iss: aDid,
    aud: aDid,
    iat: aTime,
    exp: aTime,
    grant_ref: aDigest,
    action: aText,
    resource: aText,
    purpose: z.optional(aText),
    channelBinding: z.optional(aChannelBinding),
  }),
});

const invalid = (fault: string): Error =>
  refusal('presentation_invalid', `The presentation is malformed: ${fault}`);

function decode(compact: string): Jws {
  if (compact.length > LONGEST_PRESENTATION) throw invalid('it is larger than 8 KiB. Shorten it.');
  try {
    return decodeJws(compact);
  } catch {
    throw invalid('it must be one compact JWS, whose header and payload are JSON objects.');
  }
}

/** Checks a presentation's form, and no signature. */
export function readPresentation(compact: string): ReadPresentation {
  const jws = decode(compact);
  const [fault] = describeFaults(schema, jws, 'it');
  // The name of an unknown field is the caller's own text, and would reach the audit log.
  if (fault) throw invalid(fault.replace(/ has no ".*"\. Use one of /s, ' has an unknown field. Use only '));
  const payload = jws.payload as unknown as Presentation;
  if (payload.exp <= payload.iat) throw invalid('"exp" must be after "iat".');
  return { compact, jws, kid: jws.header.kid as string, payload };
}

export async function verifyPresentation(read: ReadPresentation, resolver: Resolver): Promise<void> {
  const isOwnKey = didOf(read.kid) === read.payload.iss;
  if (!isOwnKey || !(await verifyJws(read.jws, await resolver.resolve(read.kid, 'invocation'))))
    throw refusal(
      'signature_invalid',
      'The presentation is not signed by its "iss". Sign it with the holder\'s key.',
    );
}
