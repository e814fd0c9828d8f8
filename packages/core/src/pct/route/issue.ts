import { checkOptions } from '../../base/options/check.ts';
import type { Guard } from '../../guard/contract.ts';
import { clearancesOf, withClearances } from '../verifier/clearance.ts';
import { issuingMethods } from './issuing.ts';
import { type IssuePctOptions, issuePctSchema } from './options.ts';
import type { IssuingPct, Pct } from './pct.ts';
import type { PctList } from './pct-list.ts';

/** The guard behind every adapter's `issuePct`. It refuses nothing, and keeps what an earlier `requirePct` verified. */
export function issuingGuard(options: IssuePctOptions): Guard<'pct', IssuingPct> {
  checkOptions('issuePct', issuePctSchema, options);
  return {
    name: 'pct',
    passive: true,
    async check(request) {
      const earlier = request.states.pct as
        | Partial<Pick<Pct, 'claims'> & Pick<PctList, 'results'>>
        | undefined;
      const parent = earlier?.claims ?? earlier?.results?.map(({ claims }) => claims);
      const state = { ...earlier, ...issuingMethods(request, options, parent) };
      return { allowed: true, state: withClearances(state, clearancesOf(earlier)) };
    },
  };
}
