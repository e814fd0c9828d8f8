import { PctError } from '@pctkit/core';
import type { BodyLimits, GuardRequest, Reply, ResponseBinder } from '@pctkit/core/guard';
import {
  parseRoom,
  pickMembers,
  readUnsigned,
  type StreamBinder,
  witnessStreams,
} from '@pctkit/core/internal';
import { errorAnswer } from './errors.ts';
import { SharedRefusals } from './refusals.ts';
import { subscriptionWitness } from './subscription.ts';
import { peekInto } from './tokens.ts';

/** Extend your context type with this. `withPct` supplies the value. */
export interface PctContext {
  /** pctkit's hold on the HTTP request. It is not for your code to read. */
  readonly pctkit: object;
}

/** What tRPC tells a middleware of where its call came from. */
export interface Origin {
  path: string;
  batchIndex: number;
  signal: AbortSignal | undefined;
}

const headerUnavailable = (why: string): PctError =>
  new PctError(
    'response_not_bound',
    `A token header cannot serve ${why}. Return ctx.pct.seal(value) instead.`,
  );

const isResult = (answer: unknown): boolean => !('error' in Object(answer));

/** The calls that one HTTP request carries, which share its token, its body and its response headers. */
export class Batch {
  readonly request: GuardRequest;
  readonly refusals: SharedRefusals = new SharedRefusals();
  /** For each call, what may be its envelope's token. It is there once `peekTokens` has resolved. */
  tokens: readonly unknown[][] | undefined;
  /** Called when a procedure is about to ask tRPC for its input. */
  onInputWanted: () => void = () => {};
  /** The URL that tRPC goes by, which after a rewrite is not the one that was sent. It may be relative. */
  readonly #target: () => string;
  readonly #guarded = new Set<number>();
  /** The calls that asked for the token header. */
  readonly #asking = new Set<number>();
  #binder: ResponseBinder | undefined;
  /** Each call's part of a batch's response, once that is up for signing. */
  #answers: unknown[] | undefined;
  #query: Uint8Array | undefined;
  #jsonCheck: Promise<unknown> | undefined;
  #peek: Promise<void> | undefined;
  #envelopes: (Uint8Array | undefined)[] = [];
  #parseRoom: ReturnType<typeof parseRoom> | undefined;
  #knownPaths: string[] | undefined;

  constructor(request: GuardRequest, target: () => string) {
    this.request = request;
    this.#target = target;
  }

  get #url(): URL {
    return new URL(this.#target(), 'http://localhost');
  }

  get #isBatched(): boolean {
    return this.#target().includes('?') && this.#url.searchParams.get('batch') === '1';
  }

  /** One for each call. The first has the endpoint before it. */
  get #paths(): string[] {
    this.#knownPaths ??= this.#isBatched ? this.#url.pathname.split(/,|%2c/i) : [''];
    return this.#knownPaths;
  }

  get size(): number {
    return this.#paths.length;
  }

  get isAllGuarded(): boolean {
    return this.#guarded.size >= this.size;
  }

  /**
   * Notes that a call has reached a guard, and gives its place in the response. `createCaller` numbers every call
   * 0, so in a batch one that is not plainly the client's first has no known place.
   */
  noteGuarded({ batchIndex, path, signal }: Origin): number | undefined {
    const [first = '', second] = batchIndex === 0 ? this.#paths : [];
    const isFirst = (): boolean => signal !== undefined && decodeURIComponent(first).endsWith(`/${path}`);
    if (second !== undefined && !isFirst()) return undefined;
    this.#guarded.add(batchIndex);
    return batchIndex;
  }

  /** What the token covers: the POST body, or the text of a GET's `input` parameter. */
  async data(limits?: BodyLimits): Promise<Uint8Array> {
    if (this.request.method !== 'GET') return this.request.body(limits);
    this.#query ??= new TextEncoder().encode(this.#url.searchParams.get('input') ?? '');
    return this.#query;
  }

  /** Refuses what tRPC's own parser would hide, such as a duplicate key. It runs once for all the calls. */
  checkJson(data: Uint8Array): Promise<unknown> {
    this.#jsonCheck ??= readUnsigned(this.request, data, () => {});
    return this.#jsonCheck;
  }

  /** Sets `tokens` from the bytes, once for all the calls. It does the work of `checkJson` too. */
  peekTokens(data: Uint8Array): Promise<void> {
    this.#peek ??= readUnsigned(this.request, data, (json) => {
      const places = this.#paths.map((_, index) => String(index));
      const inputs = this.#isBatched ? pickMembers(json, places)?.found : new Map([['0', json]]);
      const peeked = places.map((place) => peekInto(inputs?.get(place)));
      this.#envelopes = peeked.map(({ envelope }) => envelope);
      this.tokens = peeked.map(({ tokens }) => tokens);
    });
    this.#jsonCheck ??= this.#peek;
    return this.#peek;
  }

  /** Refuses a body that is too costly to parse. `index` is the call whose peeked token has been found sound. */
  makeRoomToParse(data: Uint8Array, index: number | undefined): Promise<void> {
    this.#parseRoom ??= parseRoom(this.request, data);
    return this.#parseRoom(index === undefined ? undefined : this.#envelopes[index]);
  }

  bindResponse(index: number | undefined, isSubscription: boolean, binder: ResponseBinder): void {
    if (index === undefined) throw headerUnavailable('a batched call made through createCaller');
    const accept = this.request.header('trpc-accept') ?? this.request.header('accept');
    if (isSubscription || accept?.includes('application/jsonl')) {
      throw headerUnavailable('a streamed response');
    }
    const hasOtherAsked = this.#asking.size > Number(this.#asking.has(index));
    if (hasOtherAsked && this.#binder && !binder.sameAs(this.#binder)) {
      throw headerUnavailable('differing claims in one batch');
    }
    this.request.bindResponse({
      ...binder,
      sign: async (bytes, contentType) => {
        if (this.#isBatched) this.#checkAnswers(bytes);
        return binder.sign(bytes, contentType);
      },
    });
    this.#binder = binder;
    this.#asking.add(index);
  }

  bindStream(isSubscription: boolean, binder: StreamBinder): void {
    if (!isSubscription || this.size > 1) {
      throw new PctError(
        'response_not_bound',
        '"stream" is for a subscription with a request of its own. Return ctx.pct.seal(value) instead.',
      );
    }
    witnessStreams(this.request, subscriptionWitness);
    this.request.bindStream?.(binder);
  }

  /** Otherwise a caller could batch any procedure beside one that asks, and get its data signed with those claims. */
  #checkAnswers(bytes: Uint8Array): void {
    const parsed: unknown = JSON.parse(new TextDecoder().decode(bytes));
    // tRPC takes a form or a stream of bytes as one call, whatever the URL says.
    if (!Array.isArray(parsed)) return;
    this.#answers = parsed;
    if (parsed.some((answer, index) => isResult(answer) && !this.#asking.has(index))) {
      throw headerUnavailable('a batch in which only some calls ask for it');
    }
  }

  /** A withheld response, in the form that a tRPC client reads. Calls that asked for no token keep their answers. */
  failureReply(error: PctError): Reply {
    const answers = this.#answers?.map((answer, index) =>
      isResult(answer) && this.#asking.has(index) ? errorAnswer(error) : answer,
    );
    return {
      status: answers?.some(isResult) ? 207 : error.status,
      headers: { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' },
      body: JSON.stringify(answers ?? errorAnswer(error)),
    };
  }
}
