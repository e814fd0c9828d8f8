import { bytesToHex } from '@noble/hashes/utils.js';
import { digestOf, type Manifest, nameOf } from '../manifest/manifest.ts';
import type { NoteSigner, NoteVerifier } from '../note/key.ts';
import { isSignedBy, type Statement, signStatement } from '../note/statement.ts';
import { type LogFault, logFault } from '../seal/fault.ts';
import type { Tree } from '../tree/tree.ts';
import type { Listed } from './catalog.ts';

/** The root ties it to one history: after a restore, other records take the same indexes. */
async function statementOf(tree: Tree, end: number, digest: string): Promise<Statement> {
  return { kind: 'archive', facts: { manifest: digest, root: bytesToHex(await tree.root(end)) } };
}

export async function signManifest(manifest: Manifest, tree: Tree, key: NoteSigner): Promise<Manifest> {
  const statement = await statementOf(tree, manifest.first + manifest.count, digestOf(manifest));
  return { ...manifest, signature: await signStatement(statement, key) };
}

export async function faultOfSignature(
  volume: Listed,
  tree: Tree,
  key: NoteVerifier,
  isRequired: boolean,
): Promise<LogFault | undefined> {
  const { first, count, digest, signature } = volume;
  const subject = `The record of archiving ${nameOf(volume)}`;
  if (signature === undefined) {
    const message = `${subject} is not signed, so anyone who can write to the database may have made it.`;
    return isRequired ? logFault('unsigned', message, first) : undefined;
  }
  const end = first + count;
  if (end <= tree.size && (await isSignedBy(key, await statementOf(tree, end, digest), signature)))
    return undefined;
  return logFault(
    'inserted',
    `${subject} has a signature, and the log key did not sign it for this log.`,
    first,
  );
}
