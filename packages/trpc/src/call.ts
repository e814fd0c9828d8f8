import { PctError } from '@pctkit/core';
import type { BodyLimits } from '@pctkit/core/guard';
import { canonicalJson, type ParsingRequest, type ResponseVet } from '@pctkit/core/internal';
import type { TRPCProcedureType } from '@trpc/server';
import type { Batch, Origin } from './batch.ts';

const JSON_TYPE = /^\s*application\/json\s*(?:;|$)/i;

export interface CallOptions extends Origin {
  type: TRPCProcedureType;
  input: unknown;
  getRawInput(): Promise<unknown>;
}

/** One procedure call, as a guard sees it. Stacked guards share it. */
export class Call {
  readonly batch: Batch;
  /** Which part of the HTTP response is this call's, if that is known. */
  readonly index: number | undefined;
  readonly request: ParsingRequest;
  /** The options of the middleware that is running now. */
  options: CallOptions;
  replacement: { bytes: Uint8Array; headers: Headers } | undefined;
  /** What the running guard has asked to be told of this call's result. The HTTP response may be a whole batch's. */
  vet: ResponseVet | undefined;
  /** How much of this call's own input a guard has seen. */
  #shown: 'nothing' | 'tokens' | 'all' = 'nothing';
  /** Set by a guard that binds the body as a whole, and so before it asks for the input. */
  #isBoundWhole = false;

  constructor(batch: Batch, options: CallOptions, index: number | undefined) {
    this.batch = batch;
    this.index = index;
    this.options = options;
    const { request } = batch;
    this.request = {
      ...request,
      states: {},
      header: (name) => this.replacement?.headers.get(name) ?? request.header(name),
      contentType: () => (request.method === 'GET' ? 'application/json' : request.contentType()),
      body: async (limits) => {
        this.#isBoundWhole = true;
        return this.replacement?.bytes ?? batch.data(limits);
      },
      input: async (limits) => this.replacement?.bytes ?? this.#ownInput(await batch.data(limits)),
      peekTokens: (limits) => this.#peekTokens(limits),
      replaceInput: (bytes, headers) => {
        if (this.options.input !== undefined) {
          throw new PctError(
            'body_unavailable',
            'The input is already parsed. Put requirePct before .input() to transform it.',
          );
        }
        this.replacement = { bytes, headers: new Headers(headers) };
      },
      bindResponse: (binder) => batch.bindResponse(index, options.type === 'subscription', binder),
      vetResponse: (vet) => {
        this.vet = vet;
      },
      bindStream: (binder) => batch.bindStream(options.type === 'subscription', binder),
    };
  }

  get hasShownInput(): boolean {
    return this.#shown !== 'nothing';
  }

  /** The same for two calls only if a guard that saw one's input would see nothing else in the other's. */
  inputMark(): unknown {
    const tokens = this.#shown !== 'all' && this.#tokens;
    // Every object or list in a token's place is refused alike.
    return tokens ? tokens.map((token) => (token && typeof token === 'object' ? Object : token)) : this;
  }

  /** One made through `createCaller` has its input from the server's own code, is numbered 0, and has no signal. */
  get #isSent(): boolean {
    return this.options.batchIndex > 0 || this.options.signal !== undefined;
  }

  get #tokens(): unknown[] | undefined {
    return this.#isSent ? this.batch.tokens?.[this.options.batchIndex] : undefined;
  }

  /** A form or a stream of bytes is never batched, so the whole of it is this call's. */
  #isWhole(data: Uint8Array): boolean {
    return data.length === 0 || !JSON_TYPE.test(this.request.contentType() ?? '');
  }

  async #peekTokens(limits: BodyLimits): Promise<unknown[] | undefined> {
    if (this.replacement || this.#shown === 'all' || !this.#isSent) return undefined;
    const data = await this.batch.data(limits);
    if (this.#isWhole(data)) return undefined;
    await this.batch.peekTokens(data);
    this.#shown = 'tokens';
    return this.#tokens;
  }

  async #ownInput(data: Uint8Array): Promise<Uint8Array> {
    if (this.#isWhole(data)) return data;
    await this.batch.checkJson(data);
    const peeked = this.#shown === 'tokens' ? this.options.batchIndex : undefined;
    this.#shown = 'all';
    if (this.#isSent && !this.#isBoundWhole) await this.batch.makeRoomToParse(data, peeked);
    this.batch.onInputWanted();
    const input = await this.options.getRawInput().catch(() => {
      throw new PctError('body_invalid', 'tRPC could not read the input. Send it as its client does.');
    });
    return new TextEncoder().encode(input === undefined ? '' : canonicalJson(input));
  }
}

/** The call that a middleware belongs to. A procedure that is called by another, through `createCaller`, gets its own. */
export function callOf(held: Batch | Call, options: CallOptions): Call {
  if (!('batch' in held)) return new Call(held, options, held.noteGuarded(options));
  if (held.options.path !== options.path) return new Call(held.batch, options, held.index);
  held.options = options;
  return held;
}
