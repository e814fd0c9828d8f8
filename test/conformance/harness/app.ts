import { setImmediate } from 'node:timers/promises';
import { inject } from 'vitest';
import { decode, encode } from '../host/wire.ts';
import { openRequest } from './http.ts';
import { readReply } from './reply.ts';
import { NOW } from './tokens.ts';

/** A scenario, mounted on one target for one case. */
export class App {
  /** The time on the app's clock, in seconds. It moves only when a case moves it. */
  now = NOW;
  target;
  #id = crypto.randomUUID();
  #origin;
  #functionServer;

  constructor(target, functionServer) {
    this.target = target;
    this.#origin = `http://127.0.0.1:${inject('ports')[target.host]}`;
    this.#functionServer = functionServer;
  }

  async #command(command, ...args) {
    const message = { id: this.#id, command, args };
    let hasFunctions = false;
    let body = encode(message, () => {
      hasFunctions = true;
    });
    if (hasFunctions) body = encode(message, await this.#functionServer());
    const { outgoing, response } = openRequest(`${this.#origin}/control`, { pooled: true });
    outgoing.end(body);
    const { status, bytes } = await response;
    const answer = decode(bytes.toString());
    if (status !== 200) throw Object.assign(new Error(), answer);
    return answer;
  }

  mount = (scenario, params) =>
    this.#command('mount', { driver: this.target.driver, scenario, params, time: this.now });
  unmount = () => this.#command('unmount');
  /** Every audit record, oldest first. */
  records = () => this.#command('records');
  /** What each run of a handler was given. */
  calls = () => this.#command('calls');
  /** Every record, with the handler's runs for the request that `auditId` names, and those that had no guard. */
  trace = (auditId) => this.#command('trace', auditId);
  /** The methods of the store that have been called. */
  asked = () => this.#command('asked');
  /** Runs one of the scenario's `actions`. */
  act = (name, ...args) => this.#command('act', name, ...args);
  /** `{ append: 'fail' }`, with `fail`, `stall` or `slow` for any method. `{}` mends the store. */
  breakStore = (faults) => this.#command('breakStore', faults);
  advance = (seconds) => this.setTime(this.now + seconds);
  url = (route = 'run') => `${this.#origin}/${this.#id}/${route}`;

  setTime(seconds) {
    this.now = seconds;
    return this.#command('setTime', seconds);
  }

  #open({ route, query, method, token, type = 'application/json', headers = {} }, length?) {
    const own = Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]);
    const search = query ? `?${new URLSearchParams(query)}` : '';
    const { outgoing, response } = openRequest(this.url(route) + search, {
      method,
      headers: {
        'pct-token': token,
        'content-type': type ?? undefined,
        'content-length': length,
        ...Object.fromEntries(own),
      },
    });
    return { outgoing, reply: () => response.then((whole) => readReply(this, whole)) };
  }

  /** Sends `json`, `body` (text or bytes), `chunks` or nothing, on a connection of its own. */
  async send({ json, body = JSON.stringify(json), chunks, ...request } = {}) {
    const isEmpty = body === undefined && !chunks;
    const length = body === undefined ? undefined : Buffer.byteLength(body);
    const { outgoing, reply } = this.#open(isEmpty ? { type: null, ...request } : request, length);
    for (const chunk of chunks ?? []) {
      outgoing.write(chunk);
      await setImmediate();
    }
    outgoing.end(body);
    return reply();
  }

  /** Sends the headers alone, for an upload that stalls, lies about its length or is cut off. */
  open(request = {}) {
    const { outgoing, reply } = this.#open(request);
    outgoing.flushHeaders();
    return {
      write: (chunk) => new Promise((resolve) => outgoing.write(chunk, resolve)),
      end: (chunk?) => void outgoing.end(chunk),
      abort: () => void outgoing.destroy(),
      reply,
    };
  }
}
