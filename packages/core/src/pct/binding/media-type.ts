import { PctError } from '../../base/refusal/error.ts';
import { atOnce, type Work } from '../../base/time/slices.ts';
import { checkCharset } from './charset.ts';
import { readContentType } from './content-type.ts';
import { ANY_JSON, type Format, isJson, JSON_FORMAT, PLAIN_JSON } from './format.ts';
import { checkParts } from './multipart.ts';

/** FHIR clients send this type whatever the issuer called the record, and FHIR servers parse it. */
const FHIR_JSON = 'application/fhir+json';
/** Those with a rule of their own, and those that say how the data is hashed, not how it is read. */
const NOT_COMPARED = new Set(['charset', 'boundary', 'start', 'canon', 'chunk-size', 'length']);

/** Every JSON parser reads `application/json`. Most skip a `+json` type that they were not told of. */
function isReadAs(sent: Format, bound: Format): boolean {
  if (bound === ANY_JSON) return isJson(sent);
  if (sent.type === JSON_FORMAT) return isJson(bound);
  return sent.type === bound.type || (sent.type === FHIR_JSON && bound.type === JSON_FORMAT);
}

function checkOtherParameters(sent: Format, bound: Format): void {
  for (const [name, signed] of Object.entries(bound.parameters)) {
    const given = sent.parameters[name];
    if (NOT_COMPARED.has(name) || given === undefined || given.toLowerCase() === signed?.toLowerCase())
      continue;
    throw new PctError(
      'body_unsupported',
      `The Content-Type's "${name}" is not the one that was signed. Send it as the token's data_format has it.`,
    );
  }
}

/** Refuses a body that the handler's parser would read as something other than what the token is for. */
export function* mediaTypeCheck(
  bytes: Uint8Array,
  contentType: string | undefined,
  bound: Format,
): Work<void> {
  if (bytes.length === 0) return;
  const sent = contentType === JSON_FORMAT ? PLAIN_JSON : contentType && readContentType(contentType);
  if (!sent || !isReadAs(sent, bound)) {
    throw new PctError(
      'body_unsupported',
      `The token is for ${bound.type}. Send the body with that Content-Type.`,
    );
  }
  yield* checkCharset(bytes, sent.parameters.charset, bound);
  if (sent.type.startsWith('multipart/')) yield* checkParts(bytes, sent, bound);
  checkOtherParameters(sent, bound);
}

/** `mediaTypeCheck`, at once. */
export const checkMediaType = (bytes: Uint8Array, contentType: string | undefined, bound: Format): void =>
  atOnce(mediaTypeCheck(bytes, contentType, bound));

/** For a token that names no media type: its bytes may go as any, but have only one set of parts. */
export function* untypedBodyCheck(
  bytes: Uint8Array,
  contentType: string | undefined,
  bound?: Format,
): Work<void> {
  if (bytes.length > 0 && contentType && /multipart\//i.test(contentType)) {
    yield* checkParts(bytes, readContentType(contentType), bound);
  }
}
