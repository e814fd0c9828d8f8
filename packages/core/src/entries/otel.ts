export { openTelemetry } from './hook.ts';
