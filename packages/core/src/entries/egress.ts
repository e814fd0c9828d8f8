export type { Destination } from '../pct/egress/destinations.ts';
export { createEgress, type Egress, type EgressOptions } from '../pct/egress/egress.ts';
