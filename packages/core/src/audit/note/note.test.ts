import { expect, it } from 'vitest';
import { signHead, verifiedHead } from './checkpoint.ts';
import { generateLogKey, readSignerKey, readVerifierKey } from './key.ts';
import { signNote } from './note.ts';

const { signerKey, verifierKey } = await generateLogKey('clinic.example/audit');
const [signer, verifier] = [await readSignerKey(signerKey), await readVerifierKey(verifierKey)];
const root = new Uint8Array(32);
const ROOT = Buffer.from(root).toString('base64');
const checkpoint = await signHead({ size: 7, root }, signer);
const codeOf = (text) => verifiedHead(text, verifier).catch(({ code }) => code);

it('passes over extension lines, and 16 large signatures of other keys', async () => {
  const witness = `— witness.example ${Buffer.alloc(4900, 1).toString('base64')}\n`;
  const note = await signNote(`clinic.example/audit\n7\n${ROOT}\nmore\n`, signer);
  expect(await verifiedHead(note + witness.repeat(16), verifier)).toMatchObject({ size: 7 });
});

it('refuses another key of the same name, and another log under the same key', async () => {
  const namesake = await readSignerKey((await generateLogKey('clinic.example/audit')).signerKey);
  expect(await codeOf(await signHead({ size: 7, root }, namesake))).toBe('key_unknown');
  expect(await codeOf(await signNote(`other.example\n7\n${ROOT}\n`, signer))).toBe('key_unknown');
});

it.each([
  `07\n${ROOT}`,
  `-1\n${ROOT}`,
  `9007199254740993\n${ROOT}`,
  '7\nAAAA',
  `7\n${ROOT}\n\nx`,
  `7\n${ROOT}\n\t.`,
])('refuses the signed text %j', async (lines) => {
  expect(await codeOf(await signNote(`clinic.example/audit\n${lines}\n`, signer))).toBe('checkpoint_invalid');
});

it('refuses a checkpoint with any character changed, or cut anywhere', async () => {
  for (let at = 0; at < checkpoint.length - 1; at++) {
    const changed = checkpoint.slice(0, at) + (checkpoint[at] === 'B' ? 'C' : 'B') + checkpoint.slice(at + 1);
    for (const text of [changed, checkpoint.slice(0, at)])
      expect(await codeOf(text)).toMatch(/^(checkpoint_invalid|key_unknown|signature_invalid)$/);
  }
});

it('refuses a key that is cut, renamed or of the other kind, and never quotes it', async () => {
  const attempts = [
    ...[signerKey, verifierKey.slice(0, -4), `x${verifierKey}`, ''].map(readVerifierKey),
    ...[verifierKey, signerKey.slice(0, -4), signerKey.replace('clinic', 'clinik')].map(readSignerKey),
  ];
  for (const { reason } of await Promise.allSettled(attempts)) {
    expect(reason.code).toBe('log_key_invalid');
    expect(reason.message).not.toContain(signerKey.slice(-30, -10));
  }
});

it.each(['', 'two words', 'a+b', 'a\nb', undefined])('makes no key for the origin %j', async (origin) => {
  await expect(generateLogKey(origin)).rejects.toThrow('no space or plus sign');
});
