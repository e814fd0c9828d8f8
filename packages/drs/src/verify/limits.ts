import { type Awaitable, isObject } from '@pctkit/core/internal';
import { ACCESS_FLAGS } from '../policy/schema.ts';
import { violationTest } from '../policy/violation.ts';
import type { OpenBundle } from '../receipt/bundle.ts';
import type { Chain } from '../receipt/read.ts';
import { perChain } from '../receipt/seen.ts';
import { receiptName, refusal } from '../refusal/codes.ts';
import { checkAttenuation, checkLinks } from './links.ts';
import { askApp, type Trust } from './options.ts';

type Arguments = Readonly<Record<string, unknown>>;

const FACTS: readonly string[] = [
  'tool',
  'estimated_cost_usd',
  'resource_uri',
  'data_class',
  ...ACCESS_FLAGS,
];

/** The arguments, with the server's own facts laid over them. */
export function factsOf<Native>(
  { invocation }: OpenBundle,
  { facts, timeoutMs }: Trust<Native>,
  request: Native,
): Awaitable<Arguments> {
  const { args } = invocation.claims;
  if (!facts) return args;
  return askApp('facts', timeoutMs, async () => {
    const known: unknown = (await facts(structuredClone(args), request)) ?? {};
    // A misspelt fact would leave the caller's word standing.
    if (!isObject(known) || Object.keys(known).some((name) => !FACTS.includes(name))) {
      throw new TypeError(`"facts" must give an object with no keys but ${FACTS.join(', ')}.`);
    }
    // An undefined fact fails its limit. An undefined flag would pass, so the caller's own stands.
    const call = { ...args, ...known };
    for (const flag of ACCESS_FLAGS) if (known[flag] === undefined) call[flag] = args[flag];
    return call;
  });
}

const testsOf = perChain((chain) => chain.map(({ claims }) => violationTest(claims.policy)));

/** A chain's policies are frozen, so they are compared with one another once. */
const attenuated = new WeakSet<Chain>();

/** Block D, but for the count of calls. */
export function checkPolicies(chain: Chain, call: Arguments): void {
  for (const [index, findViolation] of testsOf(chain).entries()) {
    const fault = findViolation(call);
    if (fault) throw refusal('policy_violation', `${receiptName(index)} ${fault}`);
  }
  if (attenuated.has(chain)) return;
  checkLinks(chain, checkAttenuation);
  attenuated.add(chain);
}
