import { type PctContext, requirePct, withPct } from '@pctkit/trpc';
import { initTRPC } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import type { NextRequest } from 'next/server';
import { summarise, verifier } from '../../../../lab.ts';

const t = initTRPC.context<PctContext & { session: string | undefined }>().create();
const router = t.router({
  summary: t.procedure
    .use(requirePct({ verifier, action: 'process', purpose: 'clinical_analytics' }))
    .input((record) => record)
    .mutation(({ ctx, input }) => ({ session: ctx.session, ...summarise(input) })),
});

const handler = withPct((req: NextRequest, context) => {
  const createContext = () => ({ ...context, session: req.cookies.get('session')?.value });
  return fetchRequestHandler({ endpoint: '/api/trpc', req, router, createContext });
});

export { handler as GET, handler as POST };
