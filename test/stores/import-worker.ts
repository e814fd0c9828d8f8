import { importSigchain } from '@pctkit/pcap';
import { d1Store } from '@pctkit/sql';

export default {
  fetch: async (request, { DB }) => Response.json(await importSigchain(d1Store(DB), await request.json())),
};
