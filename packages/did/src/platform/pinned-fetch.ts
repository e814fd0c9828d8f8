import type { IncomingMessage } from 'node:http';
import { request } from 'node:https';
import { isIP } from 'node:net';
import { Readable } from 'node:stream';
import type { PinnedFetch } from './contract.ts';

function get(url: URL, init: RequestInit, address: string): Promise<IncomingMessage> {
  const name = url.hostname.replace(/^\[|\]$/g, '');
  return new Promise((resolve, reject) => {
    const options = {
      host: address,
      port: url.port || 443,
      path: url.pathname,
      // The certificate is checked against this name.
      servername: isIP(name) ? undefined : name,
      headers: { ...Object.fromEntries(new Headers(init.headers)), host: url.host },
      signal: init.signal ?? undefined,
      agent: false,
    };
    request(options, resolve).on('error', reject).end();
  });
}

/**
 * Connects to the checked addresses themselves. The built-in `fetch` would look the name up again, and a
 * hostile name server could then answer with a private address.
 */
export const pinnedFetch: PinnedFetch = async (url, init, addresses) => {
  let failure: unknown;
  for (const address of addresses) {
    try {
      const message = await get(new URL(url), init, address);
      if (message.statusCode === 200) {
        const headers = { age: message.headers.age ?? '0' };
        return new Response(Readable.toWeb(message) as ReadableStream, { headers });
      }
      message.destroy();
      return new Response(null, { status: message.statusCode });
    } catch (error) {
      failure = error;
      if (init.signal?.aborted) break;
    }
  }
  throw failure;
};
