import type { Awaitable } from '../../base/platform/contract.ts';
import { resolveOption } from '../../guard/options.ts';
import { ACTIONS } from '../claims/vocabulary.ts';
import { asText, statedUse, type UseInput } from '../verifier/input.ts';
import type { AnyPctOptions } from './options.ts';

type Described = UseInput & { requestor: string | undefined };
type Given = Record<string, unknown> & Pick<UseInput, 'action'>;

const DETAILS = ['purpose', 'destination', 'model', 'requestor'] as const;

const described = (given: Given): Described => ({ ...statedUse(given), requestor: asText(given.requestor) });

/** Gives the use that a route's options state for a request. */
export function describer<Native>(options: AnyPctOptions<Native>): (native: Native) => Awaitable<Described> {
  const { action } = options;
  const named = DETAILS.filter((name) => name in options).map((name) => [name, options[name]] as const);
  if (typeof action !== 'function' && named.every(([, option]) => typeof option !== 'function')) {
    const fixed = described({ action, ...Object.fromEntries(named) });
    return () => fixed;
  }
  return async (native) => {
    const given: Given = { action: await resolveOption(action, native) };
    if (!ACTIONS.includes(given.action))
      throw new TypeError(`requirePct: "action" must give one of ${ACTIONS.join(', ')}.`);
    for (const [name, option] of named) given[name] = await resolveOption(option, native);
    return described(given);
  };
}
