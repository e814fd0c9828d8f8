import * as z from 'zod/mini';
import { $ZodObject } from 'zod/v4/core';
import { aFunction, checkOptions } from '../../base/options/check.ts';
import type { Awaitable } from '../../base/platform/contract.ts';
import { BUILT_IN_SCHEMAS, type BuiltInNamespace, type FieldsOf } from '../claims/namespaces.ts';
import type { Obligations } from '../claims/obligations.ts';
import { NAMESPACE } from '../claims/schema.ts';
import type { Claims } from '../claims/types.ts';
import type { Use } from '../claims/use.ts';

export interface ExtensionContext extends Use {
  claims: Claims;
  /** What the verifier has declared of itself. */
  trustedResearchEnvironment: boolean;
}

/** Anything but `pass: true` blocks. The reason goes to the caller and into the audit record. */
export type ExtensionResult = { pass: true; obligations?: Obligations } | { pass: false; reason: string };

export type Evaluator<Fields> = (fields: Fields, context: ExtensionContext) => Awaitable<ExtensionResult>;

/**
 * The fields for data made from two sources, or nothing if no fields can say that. They must allow a use only
 * if both `a` and `b` do, and owe all that either owes.
 */
export type Combiner<Fields> = (a: Fields, b: Fields) => Fields | undefined;

export interface Extension {
  readonly namespace: string;
  readonly schema: $ZodObject;
  readonly evaluate: Evaluator<never>;
  /** For an issuer that derives from several parents. Without it, their fields must be equal. */
  readonly combine?: ((a: never, b: never) => unknown) | undefined;
}

export const extensionSchema = z.strictObject({
  namespace: z.string().check(z.regex(NAMESPACE, 'must have the form x-label, such as x-acme')),
  schema: z.custom((value) => value instanceof $ZodObject, 'must be a zod 4 object schema'),
  evaluate: aFunction,
  combine: z.optional(aFunction),
});

/**
 * Defines a namespace of your own or, without a schema, replaces a built-in evaluator.
 *
 * @example
 * const tier = defineExtension({
 *   namespace: 'x-acme',
 *   schema: z.object({ tier: z.number() }),
 *   evaluate: ({ tier }) => (tier < 3 ? { pass: true } : { pass: false, reason: 'Tier 3 stays on site.' }),
 *   combine: (a, b) => ({ tier: Math.max(a.tier, b.tier) }),
 * });
 * createVerifier({ issuers, region, store, extensions: [tier] });
 * createIssuer({ id, key, extensions: [tier] });
 */
export function defineExtension<Schema extends $ZodObject>(definition: {
  namespace: `x-${string}`;
  schema: Schema;
  evaluate: Evaluator<z.output<Schema>>;
  combine?: Combiner<z.input<Schema>>;
}): Extension;
export function defineExtension<Name extends BuiltInNamespace>(definition: {
  namespace: Name;
  evaluate: Evaluator<FieldsOf<Name>>;
  combine?: Combiner<FieldsOf<Name>>;
}): Extension;
export function defineExtension(definition: Omit<Extension, 'schema'> & Partial<Extension>): Extension {
  const extension = { schema: BUILT_IN_SCHEMAS[definition?.namespace as BuiltInNamespace], ...definition };
  checkOptions('defineExtension', extensionSchema, extension);
  return extension;
}
