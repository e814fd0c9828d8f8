import { context, metrics, SpanStatusCode, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import { expect, it, vi } from 'vitest';
import { all, setUp } from '../../../test/fixtures.ts';
import { memoryStore } from '../../entries/index.ts';
import { openTelemetry } from '../../entries/otel.ts';

class Reader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

it('gives the SDK a span and a count for each decision, with no token or data', async () => {
  const kept = memoryStore();
  const append = vi.fn(kept.append);
  const { issuer, outcome } = await setUp({
    verifier: { store: { ...kept, append }, onDecision: openTelemetry() },
  });
  const json = { name: 'Morag' };
  const { token } = await issuer.issue({ json });
  expect(await outcome(token, { json }), 'before the SDK starts').toBe('ALLOW');

  const exporter = new InMemorySpanExporter();
  const reader = new Reader();
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  trace.setGlobalTracerProvider(
    new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }),
  );
  metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));

  const request = await trace.getTracer('app').startActiveSpan('request', async (span) => {
    await outcome(token, { json });
    await outcome(token, { json });
    await outcome(token, { json: { name: 'Morag!' } });
    append.mockRejectedValueOnce(new Error('full'));
    await outcome(token, { json });
    return span;
  });

  const spans = exporter.getFinishedSpans();
  expect(spans.map(({ name, attributes, status }) => [name, attributes['pctkit.code'], status.code])).toEqual(
    [
      ['pctkit.pct', undefined, SpanStatusCode.UNSET],
      ['pctkit.pct', undefined, SpanStatusCode.UNSET],
      ['pctkit.pct', 'data_integrity_failure', SpanStatusCode.UNSET],
      ['pctkit.pct', 'store_unavailable', SpanStatusCode.ERROR],
    ],
  );
  expect(spans[0].parentSpanContext.spanId).toBe(request.spanContext().spanId);
  expect(spans[0].attributes['pctkit.audit_id']).toBe((await all(kept.records()))[1].audit_id);

  const [counter, histogram] = (await reader.collect()).resourceMetrics.scopeMetrics[0].metrics;
  expect([counter.descriptor.name, histogram.descriptor.name]).toEqual([
    'pctkit.decisions',
    'pctkit.decision.duration',
  ]);
  expect(counter.dataPoints.map(({ attributes, value }) => [attributes['pctkit.decision'], value])).toEqual([
    ['ALLOW', 2],
    ['BLOCK', 1],
    ['BLOCK', 1],
  ]);
  expect(histogram.dataPoints[0].value.count).toBe(2);

  const sent = JSON.stringify([
    spans.map(({ attributes, events }) => [attributes, events]),
    counter,
    histogram,
  ]);
  for (const secret of [...token.split('.'), 'Morag']) expect(sent).not.toContain(secret);
});
