import { createTestKit } from '@pctkit/core/testing';

export const kit = await createTestKit({ claims: { allowed_purposes: ['clinical_analytics'] } });
export const { verifier, issuer } = kit;
