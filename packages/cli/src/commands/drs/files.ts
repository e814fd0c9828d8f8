import { PctError } from '@pctkit/core';
import { type Bundle, decodeReceipts } from '@pctkit/drs';
import { blaming, messageOf, UsageError } from '../../command/failure.ts';
import { jsonIn, readText } from '../../files/read.ts';

/** A chain is saved as a bundle that has no invocation yet. */
export const chainFile = (receipts: readonly string[]): Omit<Bundle, 'invocation'> => ({
  bundle_version: '4.0',
  receipts,
});

/** A bundle or a chain as JSON, or the value of an X-DRS-Bundle header, which may be wrapped or keep its name. */
export async function readEvidence(path: string): Promise<Bundle | string> {
  const text = await readText(path);
  if (/^\s*[{[]/.test(text)) return jsonIn(text, path) as Bundle;
  return text.replace(/^\s*x-drs-bundle:/i, '').replace(/\s/g, '');
}

/** The receipts of a chain's file. Nothing, if it is anything else. */
export function receiptsIn(evidence: Bundle | string): readonly string[] | undefined {
  const { bundle_version, invocation, receipts } = Object(evidence) as Partial<Bundle>;
  return bundle_version === '4.0' && invocation === undefined && Array.isArray(receipts)
    ? receipts
    : undefined;
}

export async function readChain(path: string): Promise<readonly string[]> {
  const receipts = receiptsIn(await readEvidence(path));
  if (!receipts)
    throw new UsageError(`${path} is not a chain of version 4.0. Name what "pctkit drs delegate" wrote.`);
  await blaming(path, () => decodeReceipts(receipts));
  return receipts;
}

export async function readDecoded(path: string): Promise<ReturnType<typeof decodeReceipts>> {
  const evidence = await readEvidence(path);
  return blaming(path, () => decodeReceipts(receiptsIn(evidence) ?? evidence));
}

/** Says that nothing was signed, and why. */
export function notSigned(error: unknown): never {
  const reason = error instanceof PctError ? `${error.code}: ${error.message}` : messageOf(error);
  throw new UsageError(`Nothing was signed: ${reason}`, { cause: error });
}
