import { errorMonitor } from 'node:events';
import type { ServerResponse } from 'node:http';
import { ByteSink } from '../../base/bytes/sink.ts';
import type { PctError, Reply } from '../../base/refusal/error.ts';
import { decodeContent } from '../body/decode.ts';
import type { ResponseBinder, ResponseVet } from '../contract.ts';
import {
  asBindingFailure,
  notBound,
  responseTooLarge,
  streamFailed,
  undecodable,
} from '../response/faults.ts';
import { checkHoldable, describesContent, takesToken, tokenHeaders } from '../response/token.ts';
import { asBuffer } from './body.ts';
import { forbidCaching, headerText, pretend, replaceHead, takeOver, type WritingMethod } from './takeover.ts';
import { applyHead, callbackOf, chunkOf } from './write-arguments.ts';

type Phase = 'waiting' | 'holding' | 'signing' | 'passing' | 'failed';

/**
 * Holds a response back until its token is signed. It wraps the response only when a handler asks, and so
 * outside any compression middleware, which then compresses what was bound. A vet has it wrapped sooner.
 */
export class HeldResponse {
  /** None if the handler has not asked for a token, or has since asked for one on a stream. */
  binder: ResponseBinder | undefined;
  vet: ResponseVet | undefined;
  readonly #res: ServerResponse;
  readonly #method: string;
  readonly #render: (error: PctError) => Reply;
  readonly #inner: Pick<ServerResponse, WritingMethod>;
  #phase: Phase = 'waiting';
  #sink = new ByteSink();
  #status = 0;

  constructor(res: ServerResponse, method: string, render: (error: PctError) => Reply) {
    this.#res = res;
    this.#method = method;
    this.#render = render;
    this.#inner = takeOver(res, method, (name, values) => this.#take(name, values));
    // An error handler goes by these. Without them it would add its page to the held data and send both.
    pretend(res, 'headersSent', () => this.#phase === 'holding' || this.#phase === 'signing');
    pretend(res, 'writableEnded', () => this.#phase === 'signing');
    // `pipe`, which Koa 2 uses, leaves the response open when its source fails.
    res.on('pipe', (source) => {
      source.once(errorMonitor, () => this.#phase === 'holding' && this.#fail(streamFailed()));
    });
  }

  #take(name: WritingMethod, values: unknown[]): unknown {
    const res = this.#res;
    if (this.#phase === 'waiting') {
      if (name === 'writeHead') applyHead(res, values);
      this.#begin();
    }
    // After a failure, middleware further in must still be able to send the error's head.
    if (this.#phase === 'passing' || (this.#phase === 'failed' && name === 'writeHead' && !res.headersSent))
      return Reflect.apply(this.#inner[name], res, values);
    if (name === 'write' || name === 'end') this.#hold(name, values);
    // A writer that loops until it is told to wait must not run on for ever after a failure.
    return name === 'write' ? this.#phase === 'holding' : res;
  }

  #begin(): void {
    const res = this.#res;
    this.#status = Number(res.statusCode);
    forbidCaching(res);
    const fault = this.vet?.faultOf(this.#status);
    if (fault) {
      this.#fail(fault);
      return;
    }
    if (!this.binder || !takesToken(this.#method, this.#status)) {
      this.#phase = 'passing';
      return;
    }
    this.#phase = 'holding';
    try {
      checkHoldable(headerText(res.getHeader('content-type')));
    } catch (error) {
      this.#fail(error);
    }
  }

  #hold(name: 'write' | 'end', values: unknown[]): void {
    const callback = callbackOf(values);
    const { binder } = this;
    if (binder && this.#phase === 'holding') {
      const chunk = chunkOf(values);
      if (this.#sink.length + chunk.length > binder.maxSize) this.#fail(responseTooLarge(binder.maxSize));
      else this.#sink.write(chunk);
    }
    if (binder && this.#phase === 'holding' && name === 'end') {
      this.#phase = 'signing';
      if (callback) this.#res.once('finish', callback);
      this.#release(binder).catch((error: unknown) => this.#fail(error));
    } else if (callback) {
      setImmediate(callback);
    }
  }

  async #release(binder: ResponseBinder): Promise<void> {
    const res = this.#res;
    const headers = res.getHeaders();
    const header = (name: string): string | undefined => headerText(headers[name]);
    if (res.statusCode !== this.#status)
      throw notBound('The handler changed the status after it had begun to write.');
    // Node sends no body with a 204, and a client reads no further than Content-Length.
    const length = this.#status === 204 ? 0 : Number(header('content-length') ?? this.#sink.length);
    if (!(length <= this.#sink.length)) throw notBound('It is shorter than its Content-Length.');
    const sent = this.#sink.bytes().subarray(0, length);
    const { maxSize } = binder;
    const bytes = await decodeContent(sent, header('content-encoding'), maxSize).catch((error: unknown) => {
      throw undecodable(error, maxSize);
    });
    const added = await tokenHeaders(binder, bytes, header);
    // A handler that answers twice has meanwhile described its second answer, which is not sent.
    for (const name of res.getHeaderNames()) {
      const first = headers[name];
      if (!describesContent(name) || res.getHeader(name) === first) continue;
      if (first === undefined) res.removeHeader(name);
      else res.setHeader(name, first);
    }
    for (const [name, value] of added) res.setHeader(name, value);
    forbidCaching(res);
    res.statusCode = this.#status;
    this.#send(sent, 'passing');
  }

  #fail(error: unknown): void {
    const res = this.#res;
    this.#phase = 'failed';
    this.#sink = new ByteSink();
    const { header = '' } = this.binder ?? this.vet ?? {};
    try {
      this.#send(replaceHead(res, this.#render(asBindingFailure(error)), header), 'failed');
    } catch {
      res.destroy();
    }
  }

  /** HTTP/2's `end` calls `write`, so this passes through for as long as the call lasts. */
  #send(bytes: Uint8Array, thereafter: Phase): void {
    this.#phase = 'passing';
    try {
      Reflect.apply(this.#inner.end, this.#res, bytes.length > 0 ? [asBuffer(bytes)] : []);
    } finally {
      this.#phase = thereafter;
    }
  }
}
