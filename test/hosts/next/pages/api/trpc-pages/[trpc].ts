import { type PctContext, requirePct } from '@pctkit/trpc';
import { withPct } from '@pctkit/trpc/node';
import { initTRPC } from '@trpc/server';
import { createNextApiHandler } from '@trpc/server/adapters/next';
import type { NextApiRequest, NextApiResponse } from 'next';
import { summarise, verifier } from '../../../lab.ts';

export const config = { api: { bodyParser: false } };

const t = initTRPC.context<PctContext>().create();
const router = t.router({
  summary: t.procedure
    .use(requirePct({ verifier, action: 'process', purpose: 'clinical_analytics' }))
    .input((record) => record)
    .mutation(({ input }) => summarise(input)),
});

export default withPct((req: NextApiRequest, res: NextApiResponse, context) =>
  createNextApiHandler({ router, createContext: () => context })(req, res),
);
