import type { ExtensionClaims } from './namespaces.ts';
import type { SchemaClaims } from './schema.ts';

type Frozen<T> = T extends string | number | boolean | undefined
  ? T
  : T extends (infer Item)[]
    ? readonly Item[]
    : { readonly [Key in keyof T]: Frozen<T[Key]> };

type KnownClaims = Frozen<Omit<SchemaClaims, 'extensions'>> & { readonly extensions?: ExtensionClaims };

/** A token's payload. It is frozen. Claims that the specification does not define are kept. */
export type Claims = KnownClaims & { readonly [claim: string]: unknown };

export const SET_BY_ISSUER = [
  'pct_id',
  'issued_at',
  'issuer',
  'data_hash',
  'hash_scope',
  'derived_from',
] as const;

type Group = 'lawful_basis' | 'jurisdiction_rules' | 'transfer_restrictions' | 'ai_context';

/** Claims to issue. They are laid over the issuer's defaults or a parent's claims, field by field. */
export type ClaimsInput = Partial<Omit<KnownClaims, (typeof SET_BY_ISSUER)[number] | Group>> & {
  readonly [Key in Group]?: Partial<NonNullable<KnownClaims[Key]>>;
} & { readonly [claim: string]: unknown };
