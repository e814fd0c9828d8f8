import type { Awaitable } from '../base/platform/contract.ts';
import type { PctError, Reply } from '../base/refusal/error.ts';

export interface BodyLimits {
  /** Bytes, on the wire and after decoding. 10 MiB by default. */
  maxBodySize?: number;
  /** For the whole upload. 30,000 by default. */
  bodyTimeoutMs?: number;
}

/** What the connection itself says of the caller. A runtime leaves out what it cannot tell. */
export interface Peer {
  /** The socket's remote address, never a forwarded header's. */
  address?: string;
  /** RFC 8446 §7.5. Present only on TLS 1.3. */
  exportKeyingMaterial?(length: number, label: string): Uint8Array;
}

/** A handler's request for a token on its response. */
export interface ResponseBinder {
  header: string;
  maxSize: number;
  /** Whether one header can serve both requests. */
  sameAs(other: ResponseBinder): boolean;
  sign(bytes: Uint8Array, contentType: string | undefined): Promise<string>;
}

/** A guard's say on whether the handler's response may leave. */
export interface ResponseVet {
  /** The token header, which an error in the response's place must not carry. */
  header: string;
  /** Is asked before the first byte leaves. An error that it gives is sent instead. */
  faultOf(status: number): PctError | undefined;
}

/** A handler's request for a token at the end of its server-sent events. */
export interface StreamBinder {
  /** The usual token header, which the stream must not carry. */
  header: string;
  /** Checks the claims and stores the record. No byte may leave until it has resolved. */
  release(): Promise<StreamRelease>;
}

/** One stream that may leave. */
export interface StreamRelease {
  /** For the `PCT-Stream` header. */
  announcement: string;
  /** Binds a chunk that is about to leave. If false, it may not, and the stream must end. */
  admit(chunk: Uint8Array): boolean;
  /** The bytes that end the stream. They hold a token only if `isWhole`, and it never rejects. */
  lastLine(isWhole: boolean): Promise<Uint8Array>;
}

/**
 * Is shown each chunk of a response's body before it leaves, and last of all its end, which may have no bytes.
 * If it gives a promise, the chunk waits for that, and if that rejects the response is cut off before the chunk.
 * It must not throw or keep `chunk`.
 */
export type ResponseWatcher = (
  chunk: Uint8Array,
  isLast: boolean,
  header: (name: string) => string | undefined,
) => Promise<void> | undefined;

/** One request as a guard sees it, the same in every framework. */
export interface GuardRequest {
  /** A UUID that every guard on the request shares, for `request_id`. */
  readonly id: string;
  readonly traceId: string | undefined;
  readonly method: string;
  /** Absolute. Its host is the caller's own word. */
  url(): string;
  /** `name` is in lower case. A repeated header comes joined by commas. */
  header(name: string): string | undefined;
  peer(): Peer;
  /** The media type that the handler's parser will go by. */
  contentType(): string | undefined;
  /**
   * The body, with its `Content-Encoding` undone. It is read once, and stays readable for the handler.
   * Call it only after a signature has verified.
   *
   * @throws PctError with a `body_` code
   */
  body(limits?: BodyLimits): Promise<Uint8Array>;
  /**
   * Waits for the body's last byte, for a guard that has no use for the body and leaves it as it came. Resolves to
   * false, without waiting for the rest, if it is larger than `maxBodySize`. Call it only after a signature has verified.
   *
   * @throws PctError `body_timeout` or `body_invalid`
   */
  arrival?(limits?: BodyLimits): Promise<boolean>;
  /** The part of the body that is this handler's: all of it, but in a tRPC batch. */
  input(limits?: BodyLimits): Promise<Uint8Array>;
  /**
   * Makes `bytes` the only input that the handler and its parser can reach, and sets request headers.
   *
   * @throws PctError `body_unavailable`, if a parser has already seen the original
   */
  replaceInput(bytes: Uint8Array, headers?: Record<string, string>): void;
  setResponseHeader(name: string, value: string): void;
  /** Holds the response until it has a token. Throws if it is too late for that. */
  bindResponse(binder: ResponseBinder): void;
  /** The same for server-sent events, which are not held. Of the two, the last one asked for counts. */
  bindStream?(binder: StreamBinder): void;
  /** For a guard that may withhold the handler's response. Call it before the handler runs. The last one counts. */
  vetResponse?(vet: ResponseVet): void;
  /** For a guard that must learn from the response. Call it before the handler runs. */
  watchResponse?(watcher: ResponseWatcher): void;
  /** Shared by every guard on the HTTP request, for work that should be done once. */
  readonly shared: Map<unknown, unknown>;
  /** What earlier guards gave this handler, by their names. */
  readonly states: Record<string, unknown>;
}

/** Calls `next` at once, and gives what it gives. */
export type Around = <T>(next: () => T) => T;

/** For state that follows the code, as in an `AsyncLocalStorage`. */
export interface Surroundings {
  /** Runs all that comes after the guard. */
  around?: Around;
  /** Given the handler's answer, which may be a stream or generator that runs later. It gives what to send instead. */
  aroundBody?: (<T>(body: T) => T) | undefined;
}

/** A guard's word that the handler may run. A later guard may yet stop it. */
export interface Pass<State> extends Surroundings {
  allowed: true;
  state: State;
  auditId?: string;
  /**
   * Gives back what the guard spent. It is called at most once, and only when the handler has not run and will not.
   * `cause` is the later guard's refusal, or whatever it threw.
   */
  withdraw?(cause: unknown): Promise<void>;
  /**
   * For a guard that passed before the body had come. It is called each time that a later guard passes, since that
   * one may have waited for it. If the pass no longer holds, record that and resolve to the refusal.
   */
  recheck?(): Promise<PctError | undefined>;
  /** Set if `state` shows the input as it came. A later `transform`, which could not hide it, is then refused. */
  keepsInput?: boolean;
}

export type Verdict<State> =
  | Pass<State>
  /** `reply` stands in for the problem document, where a protocol has its own form of error. */
  | { allowed: false; error: PctError; reply?: Reply };

/** `respond` answers with a problem document. `throw` hands a `PctError` to the framework's error handler. */
export type RefusalHandling = 'respond' | 'throw';

/**
 * Decides whether a handler may run, and stores the record of that before it answers.
 * `Native` is the framework's own request object, for options that are functions of it.
 */
export interface Guard<Name extends string = string, State = unknown, Native = unknown> {
  /** Where the handler finds the state: `req[name]`, `ctx.state[name]`, `c.var[name]` or `ctx[name]`. */
  readonly name: Name;
  readonly refusals?: RefusalHandling;
  /** Set by a guard that never refuses, so that CORS preflights need not stop at it. */
  readonly passive?: boolean;
  check(request: GuardRequest, native: Native): Promise<Verdict<State>>;
}

/** An option that is either fixed or a function of the framework's request. */
export type PerRequest<T, Native> = T | ((request: Native) => Awaitable<T>);

/**
 * The state that each guard gives a handler, by its name. A guard's package adds its own, which types
 * Express's `req`.
 *
 * @example
 * declare module '@pctkit/core/guard' {
 *   interface GuardStates { apiKey: { owner: string } }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: other packages augment it
export interface GuardStates {}
