import { asBytes, decodeUtf8 } from '../base/bytes/view.ts';

const forms = (file: string): [RegExp, string][] => [
  [
    // A SEQUENCE with a long length, which is no UTF-8, or one that opens with an INTEGER or an algorithm.
    /^0(?:\uFFFD|[\x80-\x84]|[\s\S]0?\p{Cc})/u,
    `is binary DER, not PEM. Convert it with: openssl pkey -inform DER -in ${file} -out key.pem (add -pubin for a public key; for a certificate use openssl x509 -inform DER, and for a .p12 or .pfx, openssl pkcs12 -nodes)`,
  ],
  [/^\W*MI[GI]/, 'is base64 with no BEGIN and END lines. Copy the whole PEM'],
  [/^\W*LS0tLS1CRUdJTi/, 'is a PEM that was encoded in base64 again. Decode it first'],
  [/^\W*BEGIN OPENSSH /, 'is in the OpenSSH format. Convert a copy with: ssh-keygen -p -m PKCS8 -f FILE'],
  [/^\W*ssh-rsa /, 'is in the OpenSSH format. Convert it with: ssh-keygen -e -m PKCS8 -f FILE'],
];

/** What to do with a key in a well-known form that is not read here. */
export function conversionFor(input: unknown, file = 'FILE'): string | undefined {
  const bytes = asBytes(input);
  const text = bytes ? decodeUtf8(bytes.subarray(0, 64)) : input;
  if (typeof text !== 'string' || /-----BEGIN (?!OPENSSH)/.test(text)) return undefined;
  return forms(file).find(([form]) => form.test(text))?.[1];
}
