import { createTestKit } from '@pctkit/core/testing';
import { requirePct } from '@pctkit/fetch';

const { verifier, post } = await createTestKit();
const guarded = requirePct({ verifier, action: 'process', purpose: 'service_delivery' });

const server = Bun.serve({
  hostname: '127.0.0.1',
  port: 0,
  routes: {
    '/order': async () => Response.json(await post({ item: 'tea' })),
    '/orders/:id': {
      POST: guarded(async (request, { pct }, { hostname }) => {
        const session = request.cookies.get('session');
        request.cookies.set('seen', 'yes');
        return Response.json([pct.decision, request.params.id, session, hostname, await request.json()]);
      }),
    },
  },
});
console.log(String(server.port));
process.stdin.on('end', () => process.exit()).resume();
