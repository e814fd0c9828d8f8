import { createTestKit } from '@pctkit/core/testing';
import { describe, expect, it } from 'vitest';

export const listsContract = (databases) =>
  describe('verifyMany', () => {
    it('keeps a record for each row in order, and finds the replayed and the deprecated among them', async () => {
      const store = (await databases.create()).open();
      const { issuer, verifier } = await createTestKit({ store, timeoutMs: 100_000 });
      const use = { action: 'process', purpose: 'service_delivery', singleUse: true };
      const issued = await Promise.all(Array.from({ length: 12 }, (_, json) => issuer.issue({ json })));
      const rows = issued.map(({ token }, data) => ({ data, pct: token }));
      await verifier.verifyMany([rows[3]], use);
      await issuer.deprecate(issued[7].claims);

      const results = await verifier.verifyMany(rows, { ...use, requestId: 'list' });
      const codes = { 3: 'token_replayed', 7: 'token_deprecated' };
      expect(results.map(({ code }) => code)).toEqual(rows.map((_, at) => codes[at]));
      const records = await Array.fromAsync(store.records({ requestId: 'list' }));
      expect(records.map(({ audit_id }) => audit_id)).toEqual(results.map(({ auditId }) => auditId));
    });
  });
