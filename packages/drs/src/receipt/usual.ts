import { parseJson } from '@pctkit/core/internal';
import { MAX_JWS_DEPTH } from '@pctkit/did/internal';
import type { Chain, Invocation, Receipt } from './read.ts';
import { type InvocationClaims, VERSION } from './schema.ts';
import { perChain } from './seen.ts';

/** With the arguments' own brace, so that `parseJson` meets no byte order mark. */
const OPENING = '{"args":{';
/** What follows the chain's own text. Each value is one that `invocationSchema` takes, and needs no escape. */
const ENDING =
  /(0|[1-9]\d{0,14}),"iss":"([^"]+)","jti":("inv:[!#-[\]-~]{1,200}"),"sub":"([^"]+)","tool_server":"([a-z][a-z\d+.-]*:[!#-[\]-~]{1,1024})"}$/y;

export type Usual = Required<Pick<Invocation, 'claims' | 'argsBytes'>>;

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

const settledBy = perChain((chain) => {
  const { aud, sub, cmd } = (chain.at(-1) as Receipt).claims;
  const hashes = chain.map(({ hash }) => hash);
  const middle = `,"cmd":${JSON.stringify(cmd)},"dr_chain":${JSON.stringify(hashes)},"drs_type":"invocation-receipt","drs_v":"${VERSION}","iat":`;
  // Then each character after the arguments stands for one byte, since a DID is ASCII too.
  const isAscii = /^[ -~]*$/.test(cmd);
  return { aud, sub, cmd, hashes, middle, isAscii };
});

/**
 * Reads an invocation's payload that is in canonical form and repeats its chain, as nearly all are. Most of
 * that text is known beforehand, so only the arguments are parsed. Any other payload gives nothing.
 */
export function readUsual(payload: Uint8Array, chain: Chain): Usual | undefined {
  const { aud, sub, cmd, hashes, middle, isAscii } = settledBy(chain);
  const text = utf8.decode(payload);
  const argsEnd = text.indexOf(',"cmd":');
  ENDING.lastIndex = argsEnd + middle.length;
  if (!isAscii || !text.startsWith(OPENING) || text.slice(argsEnd, ENDING.lastIndex) !== middle)
    return undefined;
  const ending = ENDING.exec(text);
  if (!ending || ending[2] !== aud || ending[4] !== sub) return undefined;

  const argsBytes = payload.subarray(OPENING.length - 1, argsEnd - text.length);
  let args: InvocationClaims['args'];
  try {
    args = parseJson(argsBytes, MAX_JWS_DEPTH - 1) as typeof args;
  } catch {
    return undefined;
  }
  const claims: InvocationClaims = {
    args,
    cmd,
    dr_chain: hashes.slice(),
    drs_type: 'invocation-receipt',
    drs_v: VERSION,
    iat: Number(ending[1]),
    iss: aud,
    // A mere slice would keep the arguments in memory for as long as the audit record.
    jti: JSON.parse(ending[3] as string),
    sub,
    tool_server: ending[5] as string,
  };
  return { claims, argsBytes };
}
