import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { onTestFinished } from 'vitest';

/** A loopback proxy to a database. A connection that it has lost stays open at both ends, and carries nothing. */
export async function startProxy(url) {
  const links = [];
  let lastWords = null;
  const loseAll = () => {
    for (const link of links) link.isLost = true;
  };
  const proxy = createServer({ allowHalfOpen: true }, (client) => {
    const server = connect(new URL(url).port, '127.0.0.1');
    const link = { client, server, isLost: false };
    links.push(link);
    for (const [from, to] of [
      [client, server],
      [server, client],
    ]) {
      from.on('error', () => {}).on('end', () => link.isLost || to.end());
      from.on('data', (bytes) => {
        if (lastWords && bytes.includes(lastWords)) {
          lastWords = null;
          loseAll();
        }
        if (!link.isLost) to.write(bytes);
      });
    }
  }).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  const cutAll = () => {
    for (const { client, server } of links) for (const socket of [client, server]) socket.destroy();
  };
  onTestFinished(() => {
    cutAll();
    proxy.close();
  });
  return {
    connectionString: Object.assign(new URL(url), { port: proxy.address().port }).href,
    /** Loses every open connection, as soon as one of them carries `text`. */
    loseAllAt(text) {
      lastWords = text;
    },
  };
}
