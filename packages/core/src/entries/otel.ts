export { openTelemetry } from '../audit/otel/hook.ts';
