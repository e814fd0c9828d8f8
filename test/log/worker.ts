import { generateLogKey, proveRecord, sealLog, verifyLog } from '@pctkit/core/audit';
import { d1Store } from '@pctkit/sql';

export default {
  async fetch(request, { DB }) {
    const store = d1Store(DB);
    const { audit_id } = await store.append(await request.json());
    const { signerKey, verifierKey } = await generateLogKey('edge.example/audit');
    await sealLog(store, { key: signerKey });
    const report = await verifyLog(store, { logKey: verifierKey });
    return Response.json({ verifierKey, report, proof: await proveRecord(store, audit_id) });
  },
};
