import { requirePct } from '@pctkit/fetch';
import { issuer, summarise, verifier } from '../../../lab.ts';

const analytics = requirePct({ verifier, issuer, action: 'process', purpose: 'clinical_analytics' });

export const POST = analytics(async (request, { pct }) => {
  pct.derive({ transformation: 'aggregation' });
  return Response.json(summarise(await request.json()));
});
