import { pickItems, pickMember, shallowValue } from '@pctkit/core/internal';

/** Each costs a signature check. */
const MOST_CANDIDATES = 8;
/** A compact JWS begins with `{"` in base64url. */
const TOKEN_SHAPED = /(?<![\w-])eyJ[\w-]+\.[\w-]+\.[\w-]+/g;
/** The name as a key or a string, perhaps inside another string. */
const NAMES_PCT = /["']pct\\*["']|\bpct:/;

const tokenOf = (json: Uint8Array | undefined): Uint8Array | undefined =>
  pickMember(pickItems(json, 1)?.[0] ?? json, 'pct');

/**
 * What may be the token of the envelope in a call's input, or of the first in a list. The input is canonical JSON as the client's transformer
 * wrote it. This only says whether the input is worth parsing: the token that counts is the parsed input's.
 */
export function tokensIn(input: Uint8Array | undefined): unknown[] {
  // superjson puts the value under `json`.
  const member = tokenOf(input) ?? tokenOf(pickMember(input, 'json'));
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
