import { type PctCode, statusOf } from './codes.ts';

const BRAND = Symbol.for('pctkit.error');

export interface PctErrorOptions {
  status?: number;
  reasons?: readonly string[];
  auditId?: string;
  headers?: Record<string, string>;
  /** Further members of the problem document, such as DRS's `block`. */
  members?: Record<string, unknown>;
  cause?: unknown;
}

/**
 * A refusal, or a failure to issue. Express, Koa and Hono each answer it with the right status.
 *
 * @example
 * if (error instanceof PctError && error.code === 'token_expired') renewToken();
 */
export class PctError extends Error {
  override readonly name = 'PctError';
  readonly code: PctCode | (string & {});
  readonly status: number;
  readonly reasons: readonly string[];
  readonly auditId: string | undefined;
  /** What the response should carry, such as `WWW-Authenticate`. */
  readonly headers: Record<string, string>;
  /** Tells Koa that the message is safe to show. */
  readonly expose = true;
  readonly #members: Record<string, unknown> | undefined;

  constructor(code: PctCode | (string & {}), message: string, options: PctErrorOptions = {}) {
    super(message, 'cause' in options ? { cause: options.cause } : undefined);
    this.code = code;
    this.status = options.status ?? statusOf(code);
    this.reasons = options.reasons ?? [message];
    this.auditId = options.auditId;
    this.headers = { ...options.headers, ...(this.auditId && { 'PCT-Audit-Id': this.auditId }) };
    this.#members = options.members;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** An app can hold both the ES module and the CommonJS copy of this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === 'object' && value !== null && BRAND in value;
  }

  /** The RFC 9457 problem document. */
  toJSON(): Record<string, unknown> {
    return {
      type: `urn:pctkit:problem:${this.code}`,
      title: this.code.replaceAll('_', ' '),
      status: this.status,
      detail: this.message,
      code: this.code,
      decision: 'BLOCK',
      decision_reasons: this.reasons,
      audit_record_id: this.auditId ?? null,
      ...this.#members,
    };
  }

  /** The refusal as a response. Hono's default error handler calls this. */
  getResponse(): Response {
    const { body, ...init } = problemReply(this);
    return new Response(body, init);
  }
}

/** A whole response, in a form that every platform can send. */
export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: string | null;
}

export const problemReply = (error: PctError): Reply => ({
  status: error.status,
  headers: { 'Content-Type': 'application/problem+json', 'Cache-Control': 'no-store', ...error.headers },
  body: JSON.stringify(error),
});
