import { fetchCopy } from '@pctkit/core/internal';

export default {
  async fetch() {
    const options = { timeoutMs: 60_000, maxSize: 100, accept: 'text/plain' };
    const { bytes, ageMs } = await fetchCopy('https://clinic.example/jwks.json', options);
    return Response.json({ sent: new TextDecoder().decode(bytes), ageMs });
  },
};
