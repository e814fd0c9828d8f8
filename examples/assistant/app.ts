import type { Envelope } from '@pctkit/core';
import { createEgress } from '@pctkit/core/egress';
import { requirePct } from '@pctkit/express';
import express, { type ErrorRequestHandler, type Express } from 'express';
import OpenAI from 'openai';
import * as z from 'zod';
import type { Party } from '../clinic/parties.ts';
import type { Model } from './models.ts';
import type { Notes } from './notes.ts';

const questionSchema = z.object({ question: z.string(), model: z.string() });

/** The model's client throws a refusal of the egress as it would any other. */
const passOnRefusal: ErrorRequestHandler = (error, _req, res, next) => {
  const auditId = error instanceof OpenAI.APIError && error.headers?.get('PCT-Audit-Id');
  if (!auditId) return next(error);
  res.status(error.status).set('PCT-Audit-Id', auditId).json(error.error);
};

export function createAssistant({ verifier, issuer }: Party, notes: Notes, models: Model[]): Express {
  const egress = createEgress({
    verifier,
    destinations: Object.fromEntries(
      models.map(({ url, region }) => [new URL(url).origin, { action: 'ai_call', region }]),
    ),
  });
  const clients = new Map(
    models.map(({ name, url, key }) => [
      name,
      new OpenAI({ baseURL: url, apiKey: key, fetch: egress.fetch }),
    ]),
  );
  const use = { action: 'process', purpose: 'clinical_analytics' } as const;
  const app = express();

  app.post(
    '/notes',
    requirePct({ verifier, token: 'envelopes', action: 'store', purpose: 'treatment_support' }),
    express.json(),
    (req, res) => {
      notes.add(req.body as Envelope[]);
      res.status(201).json({ stored: req.pct.results.length });
    },
  );

  app.post('/ask', requirePct({ verifier, issuer, egress, ...use }), express.json(), async (req, res) => {
    const asked = questionSchema.safeParse(req.body).data;
    const client = asked && clients.get(asked.model);
    if (!client) {
      res.status(400).json({ message: `Send { question, model }, with one of: ${[...clients.keys()]}.` });
      return;
    }

    const rows = notes.all();
    const results = await verifier.verifyMany(rows, use);
    const usable = rows.filter((_, at) => results[at]?.decision === 'ALLOW');
    const allowed = results.filter(({ decision }) => decision === 'ALLOW');

    const prompt = ['Answer from these notes alone.', ...usable.map(({ data }) => data)].join('\n');
    // The route holds the question's token already. Nothing is sent unless that and each of these allow it.
    const answer = await egress.holding(allowed, () =>
      client.chat.completions.create({
        model: asked.model,
        stream: true,
        messages: [
          { role: 'system', content: prompt },
          { role: 'user', content: asked.question },
        ],
      }),
    );
    res.on('close', () => answer.controller.abort());

    const claims = { subject_id: `answer to ${req.pct.claims.subject_id}` };
    req.pct.derive({ transformation: 'aggregation', with: allowed, claims, stream: true });
    res.type('text/event-stream');
    for await (const { choices } of answer) {
      const text = choices[0]?.delta.content;
      if (text) res.write(`data: ${JSON.stringify(text)}\n\n`);
    }
    res.end();
  });

  return app.use(passOnRefusal);
}
