import { archiveLog, sealLog, verifyLog } from '@pctkit/core/audit';
import { d1Store } from '@pctkit/sql';

// Runs SQL, or seals and archives, and answers with what `wrangler d1 export --local` would write.
export default {
  async fetch(request, { DB, BUCKET }) {
    const { sql = [], entries, key, logKey, before } = await request.json();
    for (const text of sql) await DB.prepare(text).run();
    let report = null;
    if (entries) {
      const store = d1Store(DB);
      await store.migrate();
      await store.appendMany(entries);
      await sealLog(store, { key });
      await archiveLog(store, { before, to: BUCKET });
      report = await verifyLog(store, { logKey, archive: BUCKET });
    }
    const [lines] = await DB.prepare('PRAGMA miniflare_d1_export(?,?,?);').bind(false, false).raw();
    return Response.json({ report, dump: lines.join('\n') });
  },
};
