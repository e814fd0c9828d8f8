// What DRS and PCAP share. An app may hold them at older versions than this package, so nothing here may change.
export { aCidr, cidrWithin, inCidr } from './address/cidr.ts';
export { aDid, didOf } from './document/syntax.ts';
export { anIdentity } from './identity/create.ts';
export { decodeJws, type Jws, MAX_JWS_DEPTH, type PayloadReader } from './jws/decode.ts';
export { signJws } from './jws/sign.ts';
export { verifyJws } from './jws/verify.ts';
export { decodeBase64url, encodeBase64url } from './key/base64url.ts';
export { didOptionsShape } from './resolver/resolver.ts';
