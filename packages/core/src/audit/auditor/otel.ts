import { type Attributes, metrics, SpanStatusCode, trace } from '@opentelemetry/api';
import type { DecisionHook } from './auditor.ts';

const SCOPE = 'pctkit';
const BUCKETS = [0.0001, 0.0005, 0.001, 0.005, 0.025, 0.1, 0.5, 1, 5];

const withoutNulls = (values: Record<string, string | null>): Attributes =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== null)) as Attributes;

/**
 * An `onDecision` hook that gives each decision a span, a count and a duration, through the app's own
 * OpenTelemetry SDK. Without an SDK it does nothing.
 *
 * @example
 * const verifier = createVerifier({ issuers, region: 'GB', store, onDecision: openTelemetry() });
 */
export function openTelemetry(): DecisionHook {
  return ({ entry, stored, durationMs }) => {
    // Only these have few enough values to label a metric.
    const labels = withoutNulls({
      'pctkit.scheme': entry.scheme,
      'pctkit.decision': entry.decision,
      'pctkit.code': entry.code,
    });
    // Looked up each time: a meter taken before the SDK starts would stay silent for good.
    const meter = metrics.getMeter(SCOPE);
    meter.createCounter('pctkit.decisions', { unit: '{decision}' }).add(1, labels);
    meter
      .createHistogram('pctkit.decision.duration', {
        unit: 's',
        advice: { explicitBucketBoundaries: BUCKETS },
      })
      .record(durationMs / 1000, labels);

    const end = Date.now();
    const span = trace.getTracer(SCOPE).startSpan(`pctkit.${entry.scheme}`, {
      startTime: new Date(end - durationMs),
      attributes: {
        ...labels,
        ...withoutNulls({
          'pctkit.audit_id': stored ? entry.audit_id : null,
          'pctkit.request_id': entry.request_id,
          'pctkit.issuer': entry.issuer,
          'pctkit.action': entry.requested_action,
          'pctkit.purpose': entry.requested_purpose,
        }),
      },
    });
    // A refusal is pctkit at work. Only a failure of something that it relies on is an error.
    if (entry.code?.endsWith('_unavailable'))
      span.setStatus({ code: SpanStatusCode.ERROR, message: entry.code });
    span.end(new Date(end));
  };
}
