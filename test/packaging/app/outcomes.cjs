// What each job must give, however pctkit was installed and loaded.
const sent = {
  allowed: [200, 'Zoë'],
  reply: 'ALLOW',
  changed: [403, 'data_integrity_failure'],
  // The second record is the derivation's, which decides nothing.
  audit: ['ALLOW', null, 'ALLOW', 'BLOCK'],
};

module.exports = {
  main: { express: sent, fastify: sent, fetch: sent, koa: sent, hono: sent, trpc: sent },
  sqlite: sent,
  drs: [
    [200, 'handled'],
    [403, 'policy_violation'],
  ],
  pcap: [
    [200, 'handled'],
    [403, 'revoked'],
  ],
  thrown: [true, 'token_missing'],
  realms: {
    buffer: 'ALLOW',
    bytes: 'ALLOW',
    arrayBuffer: 'ALLOW',
    stream: 'ALLOW',
    object: 'ALLOW',
    changed: 'BLOCK',
  },
};
