import { pickItems, pickMember, shallowValue } from '@pctkit/core/internal';

/** Each costs a signature check. */
const MOST_CANDIDATES = 8;
/** A compact JWS begins with `{"` in base64url. */
const TOKEN_SHAPED = /(?<![\w-])eyJ[\w-]+\.[\w-]+\.[\w-]+/g;
/** The name as a key or a string, perhaps inside another string. */
const NAMES_PCT = /["']pct\\*["']|\bpct:/;

interface Peeked {
  /** The envelope, or the first of a list, as it is with no transformer or under superjson's `json`. */
  envelope: Uint8Array | undefined;
  tokens: unknown[];
}

function envelopeIn(json: Uint8Array | undefined): { envelope?: Uint8Array; member: Uint8Array } | undefined {
  const envelope = pickItems(json, 1)?.[0] ?? json;
  const member = pickMember(envelope, 'pct');
  return member && { envelope, member };
}

/** `member` is the envelope's `pct`. */
function tokensIn(input: Uint8Array | undefined, member: Uint8Array | undefined): unknown[] {
  const named = shallowValue(member);
  if (typeof named === 'string' || !input) return input ? [named] : [];

  // Other transformers, such as devalue, have layouts of their own, but keep a string's text.
  const text = new TextDecoder().decode(input);
  const candidates: unknown[] = [];
  for (const [token] of NAMES_PCT.test(text) ? text.matchAll(TOKEN_SHAPED) : []) {
    if (candidates.push(token) === MOST_CANDIDATES) break;
  }
  return member && candidates.length === 0 ? [named] : candidates;
}

/**
 * What may be the token in a call's input, which is canonical JSON as the client's transformer wrote it.
 * This only says whether the input is worth parsing: the token that counts is the parsed input's.
 */
export function peekInto(input: Uint8Array | undefined): Peeked {
  const found = envelopeIn(input) ?? envelopeIn(pickMember(input, 'json'));
  return { envelope: found?.envelope, tokens: tokensIn(input, found?.member) };
}
