export { openTelemetry } from '../audit/auditor/otel.ts';
