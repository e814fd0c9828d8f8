import type { OpenBundle } from '../receipt/bundle.ts';
import { covers } from '../receipt/command.ts';
import { leafOf } from '../receipt/read.ts';
import type { ReceiptClaims, RootType } from '../receipt/schema.ts';
import { refusal } from '../refusal/codes.ts';
import { checkCustody, checkLinks, descentCheck } from './links.ts';
import { askApp, type RootTest, type Trust } from './options.ts';

function askRoots<Native>(
  roots: RootTest<Native>,
  root: ReceiptClaims,
  request: Native,
  timeoutMs: number,
): Promise<unknown> {
  const claimed = { subject: root.sub, rootType: root.drs_root_type as RootType, request };
  return askApp('roots', timeoutMs, () => roots(root.iss, claimed));
}

/** Block B. `command` is what the request does, if that is known. */
export async function checkStructure<Native>(
  { chain, invocation: { claims: invocation } }: OpenBundle,
  trust: Trust<Native>,
  request: Native,
  command: string | undefined,
): Promise<void> {
  const { claims: root } = chain[0];
  if (root.prev_dr_hash) {
    throw refusal('chain_hash_mismatch', 'Receipt 1 names a parent. Send the whole chain, root first.');
  }
  checkLinks(chain, descentCheck(trust.subCommands));
  checkCustody(leafOf(chain), invocation, 'The invocation', trust.subCommands);
  if (command !== undefined && !covers(invocation.cmd, command, trust.subCommands)) {
    // Any other is in part a stranger's word, which must not reach the record.
    const reason =
      command === trust.command
        ? `This route is for the command ${command}. Use a chain for it.`
        : 'The "cmd" is not for this method or tool. Use a chain that is.';
    throw refusal('command_mismatch', reason);
  }
  const { dr_chain: hashes } = invocation;
  if (hashes.length !== chain.length || chain.some(({ hash }, index) => hash !== hashes[index])) {
    throw refusal('dr_chain_mismatch', 'The invocation was signed for other receipts. Send those with it.');
  }
  const { roots, timeoutMs } = trust;
  const trusted = typeof roots === 'function' ? await askRoots(roots, root, request, timeoutMs) : roots;
  if (Array.isArray(trusted) ? !trusted.includes(root.iss) : trusted !== true) {
    throw refusal('root_untrusted', 'The chain does not start at one of "roots". Use one that does.');
  }
  if (invocation.tool_server !== trust.toolServer) {
    throw refusal(
      'tool_server_mismatch',
      `The invocation is for another server. Sign it for ${trust.toolServer}.`,
    );
  }
}
