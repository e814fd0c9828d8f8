import { concatBytes, hexToBytes } from '@noble/hashes/utils.js';
import { platform } from '#platform';
import { fromBase64, toBase64 } from '../../base/bytes/base64.ts';
import { encodeUtf8, unshared } from '../../base/bytes/view.ts';
import { PctError } from '../../base/refusal/error.ts';

/** A log's key, in the two forms of Go's `sumdb/note`. */
export interface LogKey {
  /** The secret, which only the sealer needs. */
  signerKey: string;
  /** What auditors get. */
  verifierKey: string;
}

export interface NoteVerifier {
  name: string;
  /** Four bytes, in hex. */
  id: string;
  verify(text: string, signature: Uint8Array): Promise<boolean>;
  /** The keys that the log had before this one. What they signed then still counts. */
  earlier: readonly NoteVerifier[];
}

export interface NoteSigner extends NoteVerifier {
  sign(text: string): Promise<Uint8Array>;
}

const ED25519 = 0x01;
const KEY_SIZE = 32;
const SECRET_MARK = 'PRIVATE+KEY+';
const LONGEST_NAME = 256;
const LONGEST_KEY = 1024;
const MOST_KEYS = 100;
/** RFC 8410's wrapping of a seed, since WebCrypto imports none that is bare. */
const PKCS8_PREFIX = '302e020100300506032b657004220420';

export const isKeyName = (name: string): boolean => /^[^\s\p{Cc}\p{Cs}+]+$/u.test(name);

/** No message quotes the key, which may be a secret in the wrong place. */
const invalid = (message: string): PctError => new PctError('log_key_invalid', message, { status: 400 });

const typed = (key: Uint8Array): Uint8Array => concatBytes(Uint8Array.of(ED25519), key);

const idOf = (name: string, publicKey: Uint8Array): string =>
  platform.sha256Hex(concatBytes(encodeUtf8(`${name}\n`), typed(publicKey))).slice(0, 8);

function partsOf(text: string, form: string): { name: string; id: string; key: Uint8Array } {
  const [, name = '', id = '', encoded = ''] =
    (text.length <= LONGEST_KEY && /^([^+]+)\+([\da-f]{8})\+(.+)$/.exec(text)) || [];
  const bytes = fromBase64(encoded);
  if (!isKeyName(name) || bytes?.length !== 1 + KEY_SIZE || bytes[0] !== ED25519)
    throw invalid(`The log key is cut, or of another kind. It must be one line, ${form}, for Ed25519.`);
  return { name, id, key: bytes.subarray(1) };
}

async function verifierOf(name: string, id: string, publicKey: Uint8Array): Promise<NoteVerifier> {
  if (idOf(name, publicKey) !== id)
    throw invalid('The log key was changed: its name and key do not give its id. Copy it again.');
  const key = await crypto.subtle.importKey('raw', unshared(publicKey), 'Ed25519', false, ['verify']);
  const verify: NoteVerifier['verify'] = (text, signature) =>
    // Some runtimes throw for a signature of the wrong length.
    crypto.subtle.verify('Ed25519', key, unshared(signature), encodeUtf8(text)).catch(() => false);
  return { name, id, verify, earlier: [] };
}

async function pairOf(seed: Uint8Array): Promise<{ secret: CryptoKey; publicKey: Uint8Array }> {
  const wrapped = unshared(concatBytes(hexToBytes(PKCS8_PREFIX), seed));
  const secret = await crypto.subtle.importKey('pkcs8', wrapped, 'Ed25519', true, ['sign']);
  const { x = '' } = await crypto.subtle.exportKey('jwk', secret);
  return { secret, publicKey: platform.decodeBase64url(x) };
}

/** The log's key comes first, and the verifier keys that it had before follow, one on each line. */
async function withEarlier<Key extends NoteVerifier>(
  given: string,
  read: (text: string) => Promise<Key>,
): Promise<Key> {
  const [first = '', ...rest] = given.trim().split(/\s+/, MOST_KEYS + 1);
  const key = await read(first);
  if (rest.length === MOST_KEYS) throw invalid(`There are over ${MOST_KEYS} log keys.`);
  const earlier = await Promise.all(rest.map(verifierIn));
  if (earlier.some(({ name }) => name !== key.name))
    throw invalid("The keys are of different logs. A log's new key must have the origin of its old one.");
  return { ...key, earlier };
}

async function verifierIn(text: string): Promise<NoteVerifier> {
  if (text.startsWith(SECRET_MARK))
    throw invalid("This is the log's secret key. Give the verifier key, which was printed when it was made.");
  const { name, id, key } = partsOf(text, 'ORIGIN+ID+KEY');
  return verifierOf(name, id, key);
}

async function signerIn(text: string): Promise<NoteSigner> {
  if (!text.startsWith(SECRET_MARK))
    throw invalid(`This is not a log's secret key, which begins ${SECRET_MARK}. A verifier key cannot seal.`);
  const { name, id, key } = partsOf(text.slice(SECRET_MARK.length), `${SECRET_MARK}ORIGIN+ID+KEY`);
  const { secret, publicKey } = await pairOf(key);
  return {
    ...(await verifierOf(name, id, publicKey)),
    sign: async (note) => new Uint8Array(await crypto.subtle.sign('Ed25519', secret, encodeUtf8(note))),
  };
}

/** @throws PctError `log_key_invalid` */
export const readVerifierKey = (given: string): Promise<NoteVerifier> => withEarlier(given, verifierIn);

/** @throws PctError `log_key_invalid` */
export const readSignerKey = (given: string): Promise<NoteSigner> => withEarlier(given, signerIn);

/** An earlier key may have leaked, so it cannot say where the log stands now. */
export const currentOnly = (key: NoteVerifier): NoteVerifier => ({ ...key, earlier: [] });

/**
 * Makes the Ed25519 key of one log. `origin` names that log in every checkpoint.
 *
 * @example
 * const { signerKey, verifierKey } = await generateLogKey('clinic.example/audit');
 */
export async function generateLogKey(origin: string): Promise<LogKey> {
  if (typeof origin !== 'string' || origin.length > LONGEST_NAME || !isKeyName(origin)) {
    throw new TypeError(
      `generateLogKey: the origin must be a name such as clinic.example/audit, of up to ${LONGEST_NAME} characters, with no space or plus sign.`,
    );
  }
  const seed = crypto.getRandomValues(new Uint8Array(KEY_SIZE));
  const { publicKey } = await pairOf(seed);
  const written = (key: Uint8Array): string => `${origin}+${idOf(origin, publicKey)}+${toBase64(typed(key))}`;
  return { signerKey: SECRET_MARK + written(seed), verifierKey: written(publicKey) };
}
