import { platform } from '#platform';
import { PctError } from '../../base/refusal/error.ts';
import { andThen, inSlices } from '../../base/time/slices.ts';
import type { Claims } from '../claims/types.ts';
import { isMediaType } from './content-type.ts';
import { type Chunks, type Content, isWhole, steady } from './data.ts';
import { Digester, digestOf, isSigned, type Scheme, schemeOf } from './digest.ts';
import { BYTES_FORMAT, type Format, isJson, parseFormat } from './format.ts';
import { mediaTypeCheck, untypedBodyCheck } from './media-type.ts';
import { DEFAULT_CHUNK_SIZE } from './merkle.ts';
import { type Method, type MethodOptions, methodFor } from './methods.ts';

export interface BindingOptions extends MethodOptions {
  /** For a Merkle token whose `data_format` has no `chunk-size`. 1 MiB by default. */
  merkleChunkSize?: number;
}

export interface Received {
  content: Content;
  /** The media type that came with the data. */
  format: string | undefined;
  /** Whether a parser will go by that type and its charset. */
  isHttp: boolean;
}

/** A hash in another encoding matches no data, so the data is not to blame. */
export function integrityFailure({ data_hash }: Claims): PctError {
  const encoding = /^[\da-f]{64,}$/i.test(data_hash) ? 'hex' : /[+/]/.test(data_hash) && 'base64';
  return new PctError(
    'data_integrity_failure',
    encoding
      ? `The token's data_hash is in ${encoding}. Write the digest's bytes in base64url.`
      : 'The data is not what the token was issued for. Send it unchanged, or issue a token for the new data.',
  );
}

/** A stream can be read only once, so its bytes are hashed as they came on their way to the method. */
async function streamMatches(
  chunks: Chunks,
  method: Method,
  claims: Claims,
  scheme: Scheme,
): Promise<boolean> {
  const asSent = new Digester(scheme);
  const source = asSent.through(chunks)[Symbol.asyncIterator]();
  let isBroken = false;
  async function* unread(): Chunks {
    for (;;) {
      isBroken = true;
      const next = await source.next();
      isBroken = false;
      if (next.done) return;
      yield next.value;
    }
  }
  try {
    if (isSigned(await digestOf(await method(unread()), scheme), claims, scheme)) return true;
  } catch (error) {
    if (isBroken) throw error;
    for await (const _chunk of unread());
    if (isSigned(asSent.digest(), claims, scheme)) return true;
    throw error;
  }
  return isSigned(asSent.digest(), claims, scheme);
}

/** Only the signed format can choose a method. Without one, the sender's word counts for JSON alone. */
function boundFormat(claims: Claims, sentAs: string | undefined): Format | undefined {
  if (claims.data_format !== undefined) return parseFormat(claims.data_format);
  const sent = sentAs === undefined ? undefined : parseFormat(sentAs);
  return sent && isJson(sent) ? { type: sent.type, parameters: {} } : undefined;
}

/** IANA's top-level types, and the unregistered ones in common use. */
const TOP_LEVEL =
  /^(?:application|audio|chemical|font|haptics|image|message|model|multipart|text|video|x-[^/]+)\//;

/** Another issuer's `data_format` may be a description, such as "HL7/FHIR", which no `Content-Type` could match. */
export const namesType = ({ type }: Format): boolean =>
  type !== BYTES_FORMAT && TOP_LEVEL.test(type) && isMediaType(type);

/**
 * PCT §5.8.5 steps 2 to 6. Bytes that already hash to `data_hash` are the very bytes that the issuer
 * signed, and need no parse.
 *
 * @throws PctError, unless the binding holds
 */
export async function verifyBinding(
  claims: Claims,
  received: Received,
  options: BindingOptions,
): Promise<void> {
  const { content } = received;
  const format = boundFormat(claims, received.format);
  // The canonical form is hashed and dropped, so it may lie in shared room.
  const method = format && methodFor(format, options, platform.allocate);
  const scheme = schemeOf(claims, format, options.merkleChunkSize ?? DEFAULT_CHUNK_SIZE);

  if (!isWhole(content)) {
    const matches = method
      ? await streamMatches(content, method, claims, scheme)
      : isSigned(await digestOf(content, scheme), claims, scheme);
    if (!matches) throw integrityFailure(claims);
    return;
  }

  // The body of a message is in a buffer of our own.
  const mayChange = !received.isHttp;
  const isAsSigned = isSigned(await digestOf(content, scheme, mayChange), claims, scheme);
  const rewrite = isAsSigned ? undefined : method;
  if (!isAsSigned && (!rewrite || content.length === 0)) throw integrityFailure(claims);
  if (received.isHttp) {
    // A method's other spellings are alike only to the reader of its own type.
    const isTyped = format && (namesType(format) || rewrite);
    await inSlices(
      isTyped
        ? mediaTypeCheck(content, received.format, format)
        : untypedBodyCheck(content, received.format, format),
    );
  }
  if (!rewrite) return;
  const canonical = andThen(mayChange ? steady(content) : content, rewrite);
  const digest = await andThen(canonical, (form) => digestOf(form, scheme));
  if (!isSigned(digest, claims, scheme)) throw integrityFailure(claims);
}
