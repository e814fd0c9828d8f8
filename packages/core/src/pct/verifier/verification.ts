import type { ConsentFunction } from '../checks/check.ts';
import type { Claims } from '../claims/types.ts';
import type { Use } from '../claims/use.ts';
import type { DataCategory } from '../claims/vocabulary.ts';
import type { Issuer } from '../issuer/issuer.ts';
import type { Authentication } from '../token/authenticate.ts';
import type { Transform, Transformed } from '../transform/transform.ts';
import type { RequestMarks } from './marks.ts';

/** A token and its data, wherever they came from. A method fails by throwing a `PctError`. */
export interface Evidence {
  authenticate(): Promise<Authentication>;
  /** Resolves if the data is what the claims were signed for. It is called only once the signature has verified. */
  bind(claims: Claims): Promise<void>;
  /** Whether `bind` may have much to fetch, which a deprecated token is then spared by one more call to the store. */
  isCostly?: boolean;
  /** The bound data, for a transform. Absent if it was a stream. */
  bytes?(): Promise<Uint8Array | undefined>;
  /** Puts the changed data in the original's place. */
  replace?(transformed: Transformed): void;
  marks?: RequestMarks | undefined;
}

/** What a route or a call to `verify` asks beyond the token's own claims. */
export interface Demands {
  /** Categories that are never taken here. */
  refuseCategories?: readonly DataCategory[];
  /** Cures a refused category by changing the data. It needs `issuer`. */
  transform?: Transform;
  /** Signs derived tokens. */
  issuer?: Issuer;
  /** A token passes once, across every verifier that shares the store. */
  singleUse?: boolean;
  /** Asked as well as the verifier's own. */
  consent?: ConsentFunction;
}

export interface Question {
  use: Omit<Use, 'region'> & { region?: string | undefined };
  demands: Demands;
  requestId: string;
  traceId?: string | undefined;
  requestor?: string | undefined;
  /** For the audit record, once the decision's code is known. */
  details?(code: string | undefined): Record<string, unknown> | undefined;
  /** Called once a pass is recorded, with the means to take it back if it is never acted on. */
  onPass?(withdraw: (cause: unknown) => Promise<void>): void;
}
