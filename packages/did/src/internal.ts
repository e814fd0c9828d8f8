// What DRS and PCAP share. An app may hold them at older versions than this package, so nothing here may change.
export { aCidr, cidrWithin, inCidr } from './address/cidr.ts';
export { anIdentity } from './identity/create.ts';
export { decodeBase64url, encodeBase64url } from './jws/base64url.ts';
export { decodeJws, type Jws, MAX_JWS_DEPTH, type PayloadReader } from './jws/decode.ts';
export { signJws } from './jws/sign.ts';
export { verifyJws } from './jws/verify.ts';
export { didOptionsShape } from './resolver/resolver.ts';
export { aDid, didOf } from './resolver/syntax.ts';
