export type { DidDocument } from './document/document.ts';
export { createIdentity, type Identity, type IdentityOptions } from './identity/create.ts';
export { didDocument } from './identity/document.ts';
export { exportIdentity, importIdentity } from './identity/saved.ts';
export type { PublicKey } from './key/public-key.ts';
export {
  createResolver,
  type DidMethod,
  type DidOptions,
  type Resolver,
  type ResolverOptions,
} from './resolver/resolver.ts';
export type { DidWebOptions } from './web/options.ts';
