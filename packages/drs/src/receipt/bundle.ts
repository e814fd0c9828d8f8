import { canonicalJson, isObject, parseJson } from '@pctkit/core/internal';
import { decodeBase64url, encodeBase64url } from '@pctkit/did/internal';
import { refusal } from '../refusal/codes.ts';
import { type Chain, checkTableForms, type Invocation, readChain, readInvocation } from './read.ts';
import { type InvocationClaims, type ReceiptClaims, VERSION } from './schema.ts';

export const BUNDLE_HEADER = 'X-DRS-Bundle';

/** What travels with a call: the invocation, and the receipts behind it, root first. */
export interface Bundle {
  bundle_version: '4.0';
  invocation: string;
  receipts: readonly string[];
}

export interface OpenBundle {
  chain: Chain;
  invocation: Invocation;
}

export interface DecodedReceipt {
  claims: ReceiptClaims;
  /** As in `dr_chain`, and in audit records. */
  hash: string;
}

const MAX_DEPTH = 8;

const incomplete = (reason: string) => refusal('bundle_incomplete', reason);

const tooLarge = (maxSize: number) =>
  incomplete(`The bundle is over ${maxSize} bytes. Send smaller arguments, or raise maxBundleSize.`);

const lengthOf = (value: unknown): number => (typeof value === 'string' ? value.length : 0);

type Parts = { chain: Chain; invocation: string };

function partsOfObject(bundle: unknown, maxSize: number): Parts {
  if (!isObject(bundle) || bundle.bundle_version !== VERSION) {
    throw incomplete(`The bundle is not an object whose "bundle_version" is "${VERSION}".`);
  }
  const { invocation, receipts } = bundle;
  if (typeof invocation !== 'string' || invocation === '') {
    throw incomplete('The bundle has no "invocation". Sign one for each call.');
  }
  const jwts: unknown[] = Array.isArray(receipts) ? receipts : [];
  if (jwts.reduce<number>((size, jwt) => size + lengthOf(jwt), invocation.length) > maxSize) {
    throw tooLarge(maxSize);
  }
  return { chain: readChain(receipts), invocation };
}

function parseOrRefuse(bytes: Uint8Array | undefined): unknown {
  try {
    if (bytes) return parseJson(bytes, MAX_DEPTH);
  } catch {
    // Refused below, in words that quote none of it.
  }
  throw incomplete(
    `The bundle is not JSON in base64url. Send one ${BUNDLE_HEADER}, as encodeBundle writes it.`,
  );
}

function partsOfText(text: string, maxSize: number): Parts {
  if (text.length > maxSize) throw tooLarge(maxSize);
  const unpadded = text.endsWith('=') ? text.replace(/==?$/, '') : text;
  return partsOfObject(parseOrRefuse(decodeBase64url(unpadded)), maxSize);
}

/** Block A. `given` is a bundle, or its base64url form. */
export function openBundle(given: unknown, maxSize: number, isStrict: boolean): OpenBundle {
  if (given === undefined || given === null || given === '') {
    throw refusal('bundle_missing', `The call has no delegation. Send a bundle in ${BUNDLE_HEADER}.`);
  }
  const { chain, invocation: jwt } =
    typeof given === 'string' ? partsOfText(given, maxSize) : partsOfObject(given, maxSize);
  const invocation = readInvocation(jwt);
  if (isStrict) checkTableForms(chain, invocation);
  return { chain, invocation };
}

export const bundleOf = (chain: Chain, invocation: string): Bundle => ({
  bundle_version: VERSION,
  invocation,
  receipts: chain.map(({ jwt }) => jwt),
});

/**
 * A bundle as the value of the `X-DRS-Bundle` header.
 *
 * @example
 * await fetch(url, { method: 'POST', headers: { 'X-DRS-Bundle': encodeBundle(bundle) }, body });
 */
export const encodeBundle = (bundle: Bundle): string =>
  encodeBase64url(new TextEncoder().encode(canonicalJson(bundle)));

/**
 * Shows what a chain, a bundle or a header's value says. It verifies **nothing** but their shape.
 *
 * @example
 * const { jti, iss } = decodeReceipts(chain).receipts[0].claims;
 *
 * @throws PctError with a code of block A
 */
export function decodeReceipts(given: readonly string[] | Bundle | string): {
  receipts: [DecodedReceipt, ...DecodedReceipt[]];
  invocation: InvocationClaims | undefined;
} {
  const { chain, invocation } = Array.isArray(given)
    ? { chain: readChain(given), invocation: undefined }
    : openBundle(given, Number.POSITIVE_INFINITY, false);
  const [root, ...rest] = chain;
  const shown = ({ claims, hash }: DecodedReceipt): DecodedReceipt => ({ claims, hash });
  return { receipts: [shown(root), ...rest.map(shown)], invocation: invocation?.claims };
}
