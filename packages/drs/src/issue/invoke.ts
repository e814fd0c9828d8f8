import { checkOptions, secondsNow } from '@pctkit/core/internal';
import * as z from 'zod/mini';
import { type Bundle, bundleOf } from '../receipt/bundle.ts';
import { leafOf, readChain } from '../receipt/read.ts';
import {
  aLabel,
  anObject,
  aToolServer,
  type InvocationClaims,
  invocationSchema,
  tableForms,
  VERSION,
} from '../receipt/schema.ts';
import { checkCustody } from '../verify/links.ts';
import { aChain, type SigningOptions, signClaims, signingShape } from './sign.ts';

export interface InvokeOptions extends SigningOptions {
  /** The chain that was delegated to `issuer`. */
  chain: readonly string[];
  /** The DID of the server that is called. */
  toolServer: string;
  /** The request's JSON body. For MCP, `{ tool: name, ...arguments }`. */
  args: Readonly<Record<string, unknown>>;
  /** The chain's own by default. One below it passes only where the server sets `subCommands`. */
  command?: string;
}

export const callerShape = {
  ...signingShape,
  chain: aChain,
  toolServer: aToolServer,
  command: z.optional(aLabel),
};

const optionsSchema = z.strictObject({ ...callerShape, args: anObject });

/**
 * Signs one call. The bundle is good once, for 300 seconds. Whether the policies allow the call is the
 * server's to say, since it may know more than the arguments do.
 *
 * @example
 * const bundle = await invoke({ issuer: agent, chain, toolServer, args: { tool: 'web_search', query } });
 */
export async function invoke(options: InvokeOptions): Promise<Bundle> {
  checkOptions('invoke', optionsSchema, options);
  const chain = readChain(options.chain);
  const leaf = leafOf(chain);
  const claims: InvocationClaims = {
    iss: options.issuer.did,
    sub: leaf.claims.sub,
    drs_v: VERSION,
    drs_type: 'invocation-receipt',
    cmd: options.command ?? leaf.claims.cmd,
    args: options.args,
    dr_chain: chain.map(({ hash }) => hash),
    tool_server: options.toolServer,
    iat: secondsNow(options.clock),
    jti: options.jti ?? `inv:${crypto.randomUUID()}`,
  };
  checkCustody(leaf, claims, 'The invocation', true);
  const schemas = { accepted: invocationSchema, table: tableForms.invocation };
  return bundleOf(chain, await signClaims('invoke', claims, schemas, options));
}
