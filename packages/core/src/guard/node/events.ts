import { Buffer } from 'node:buffer';
import { errorMonitor } from 'node:events';
import type { ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { PctError, Reply } from '../../base/refusal/error.ts';
import type { GuardRequest, StreamBinder, StreamRelease } from '../contract.ts';
import { checkStreamable, streamHeaders, takesStreamToken } from '../events/head.ts';
import { type StreamWitness, summonWitness } from '../events/witness.ts';
import { asBindingFailure, notBound } from '../response/faults.ts';
import { asBuffer } from './body.ts';
import { forbidCaching, headerText, pretend, replaceHead, takeOver, type WritingMethod } from './takeover.ts';
import { applyHead, callbackOf, chunkOf } from './write-arguments.ts';

/** `passing` leaves the response to the handler, and `over` drops whatever it still writes. */
type Phase = 'waiting' | 'releasing' | 'flowing' | 'over' | 'passing';
type Callback = ((error?: Error) => void) | undefined;

/** How long an error handler has to end a stream that has failed, perhaps with a last event of its own. */
const LAST_WORD_MS = 1000;

/** Holds a response's first events until their release is recorded, passes on the rest, and adds the last line. */
export class StreamedResponse {
  /** Unset if the handler has since asked for a token in a header. */
  binder: StreamBinder | undefined;
  readonly #res: ServerResponse;
  readonly #method: string;
  readonly #render: (error: PctError) => Reply;
  readonly #witness: StreamWitness | undefined;
  readonly #inner: Pick<ServerResponse, WritingMethod>;
  #phase: Phase = 'waiting';
  #release: StreamRelease | undefined;
  #early: { chunk: Uint8Array; callback: Callback }[] = [];
  #status = 0;
  #isEnded = false;
  #isCut = false;
  /** Node's own methods call each other: `flushHeaders` calls `writeHead`, and HTTP/2's `end` calls `write`. */
  #isInside = false;

  constructor(res: ServerResponse, request: GuardRequest, render: (error: PctError) => Reply) {
    this.#res = res;
    this.#method = request.method;
    this.#render = render;
    this.#witness = summonWitness(request, this.#cut);
    this.#inner = takeOver(res, request.method, (name, values) => this.#take(name, values));
    pretend(res, 'headersSent', () => this.#phase === 'releasing');
    pretend(res, 'writableEnded', () => this.#isEnded && !this.#isInside);
    // Compression that sees events before they come here, as Koa's does, would hold them back.
    if (res.req) res.req.headers['accept-encoding'] = 'identity';
    res.on('pipe', (source) => this.#watch(source));
    res.once('close', () => this.#stop());
  }

  /** `pipe` does not tell the response that its source has failed, and the app may answer that with `end()`. */
  #watch(source: Readable): void {
    const onClose = (): void => void (source.readableEnded === false && this.#cut());
    source.once(errorMonitor, this.#cut).once('close', onClose);
    const onUnpipe = (unpiped: Readable): void => {
      if (unpiped !== source) return;
      source.off(errorMonitor, this.#cut).off('close', onClose);
      this.#res.off('unpipe', onUnpipe);
    };
    this.#res.on('unpipe', onUnpipe);
  }

  readonly #cut = (): void => {
    this.#isCut = true;
    const isOpen = (): boolean =>
      !this.#isEnded && (this.#phase === 'releasing' || this.#phase === 'flowing');
    if (isOpen()) setTimeout(() => isOpen() && this.#res.destroy(), LAST_WORD_MS).unref();
  };

  #call(name: WritingMethod, ...values: unknown[]): unknown {
    const wasInside = this.#isInside;
    this.#isInside = true;
    try {
      return Reflect.apply(this.#inner[name], this.#res, values);
    } finally {
      this.#isInside = wasInside;
    }
  }

  #take(name: WritingMethod, values: unknown[]): unknown {
    const res = this.#res;
    if (this.#phase === 'waiting') {
      if (name === 'writeHead') applyHead(res, values);
      this.#begin();
    }
    if (this.#phase === 'passing' || this.#isInside) return Reflect.apply(this.#inner[name], res, values);
    if (name === 'write') return this.#write(chunkOf(values), callbackOf(values));
    if (name === 'end') this.#end(chunkOf(values), callbackOf(values));
    // Only an error handler would write a second head.
    if (name === 'writeHead' && Number(values[0]) !== this.#status) this.#cut();
    return res;
  }

  #begin(): void {
    const { binder } = this;
    const res = this.#res;
    this.#status = Number(res.statusCode);
    forbidCaching(res);
    if (!binder || !takesStreamToken(this.#method, this.#status)) {
      this.#phase = 'passing';
    } else if (res.destroyed) {
      this.#stop();
    } else {
      this.#phase = 'releasing';
      this.#open(binder).catch((error: unknown) => this.#withhold(binder, error));
    }
  }

  async #open(binder: StreamBinder): Promise<void> {
    const res = this.#res;
    const header = (name: string): string | undefined => headerText(res.getHeader(name));
    checkStreamable(header);
    const release = await binder.release();
    if (this.#phase !== 'releasing') return;
    // The head could still be changed while the store was writing.
    if (Number(res.statusCode) !== this.#status)
      throw notBound('The handler changed the status after it had begun to write.');
    checkStreamable(header);
    for (const name of [binder.header, 'content-length']) res.removeHeader(name);
    for (const [name, value] of streamHeaders(release, header)) res.setHeader(name, value);
    this.#release = release;
    this.#phase = 'flowing';
    this.#call('flushHeaders');

    const early = this.#early.splice(0);
    const hasRoom = early.map(({ chunk, callback }) => this.#pass(chunk, callback)).every(Boolean);
    if (this.#isEnded) await this.#close();
    else if (hasRoom && early.length > 0) res.emit('drain');
  }

  #write(chunk: Uint8Array, callback: Callback): boolean {
    if (this.#isEnded) return this.#drop(callback);
    if (this.#phase !== 'releasing') return this.#pass(chunk, callback);
    // A copy, since a writer may use its buffer again.
    this.#early.push({ chunk: Buffer.from(chunk), callback });
    return false;
  }

  #pass(chunk: Uint8Array, callback: Callback): boolean {
    if (this.#phase !== 'flowing') return this.#drop(callback);
    this.#witness?.see?.(chunk);
    if (this.#release?.admit(chunk)) return this.#call('write', asBuffer(chunk), callback) !== false;
    this.#close().catch(() => this.#res.destroy());
    return this.#drop(callback);
  }

  /** False, so that a writer that loops until it is told to wait does not run on for ever. */
  #drop(callback: Callback): false {
    if (callback) setImmediate(callback, new Error('pctkit: The stream is closed.'));
    return false;
  }

  #end(chunk: Uint8Array, callback: Callback): void {
    if (chunk.length > 0) this.#write(chunk, undefined);
    if (this.#phase === 'over') this.#drop(callback);
    else if (callback) this.#res.once('finish', callback);
    this.#isEnded = true;
    if (this.#phase === 'flowing') this.#close().catch(() => this.#res.destroy());
  }

  async #close(): Promise<void> {
    if (this.#phase !== 'flowing') return;
    this.#stop();
    // A handler that ends the response in `finally` is seen to have failed only after that.
    await nextTurn();
    const isSound = !this.#isCut && !this.#res.destroyed && Number(this.#res.statusCode) === this.#status;
    const line = await this.#release?.lastLine(isSound && ((await this.#witness?.isWhole()) ?? true));
    this.#call('end', line && asBuffer(line));
  }

  #stop(): void {
    if (this.#phase === 'passing') return;
    this.#phase = 'over';
    for (const { callback } of this.#early.splice(0)) this.#drop(callback);
  }

  #withhold(binder: StreamBinder, error: unknown): void {
    this.#stop();
    try {
      this.#call('end', replaceHead(this.#res, this.#render(asBindingFailure(error)), binder.header));
    } catch {
      this.#res.destroy();
    }
  }
}
