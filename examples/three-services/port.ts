import type { RequestListener } from 'node:http';
import { type Listening, listen } from '../listen.ts';

/** A port whose app comes later, since each service must know its own address and its neighbours'. */
export async function openPort(): Promise<Listening & { serve(app: RequestListener): void }> {
  let current: RequestListener = (_req, res) => res.writeHead(503).end();
  return {
    ...(await listen((req, res) => current(req, res))),
    serve(app) {
      current = app;
    },
  };
}
