import {
  type IssuePctOptions,
  type IssuingPct,
  type ListPctOptions,
  type MaybePct,
  type Pct,
  PctError,
  type PctList,
  type RequirePctOptions,
} from '@pctkit/core';
import {
  checkGuard,
  type Guard,
  issuingGuard,
  pctGuard,
  runGuard,
  type StrictPctOptions,
} from '@pctkit/core/guard';
import type { AnyPctOptions } from '@pctkit/core/internal';
import { TRPCError, type TRPCMiddlewareFunction, type TRPCProcedureType } from '@trpc/server';
import type { Batch, PctContext } from './batch.ts';
import { type Call, callOf } from './call.ts';
import { toTrpcError } from './errors.ts';
import type { TokenSource } from './refusals.ts';
import { answerWithin } from './subscription.ts';
import { unwindingOf } from './unwinding.ts';

/** What the options that are functions receive. */
export interface ProcedureCall<Context = PctContext> {
  ctx: Context;
  path: string;
  type: TRPCProcedureType;
}

type Bare<Added> = TRPCMiddlewareFunction<object, unknown, object, Added, unknown>;

/** `ctx` is spelled out, so that the procedure's own context type is inferred for options that are functions. */
type Setting<Context, Added> = (
  options: Omit<Parameters<Bare<Added>>[0], 'ctx'> & { ctx: Context },
) => ReturnType<Bare<Added>>;

/**
 * Runs the procedure only if the guard allows it, and puts the guard's state on `ctx`.
 *
 * @example
 * const tool = t.procedure.use(guard(drsGuard({ roots, toolServer, store }))).mutation(({ ctx }) => ctx.drs);
 */
export function guard<Name extends string, State, Context extends PctContext = PctContext>(
  given: Guard<Name, State, ProcedureCall<Context>>,
): Setting<Context, Record<Name, State>> {
  checkGuard(given);
  return middlewareOf(given);
}

function middlewareOf<Name extends string, State, Context extends PctContext>(
  given: Guard<Name, State, ProcedureCall<Context>>,
  source?: TokenSource,
): Setting<Context, Record<Name, State>> {
  return async (options) => {
    const held = (options.ctx as Partial<PctContext> | undefined)?.pctkit as Batch | Call | undefined;
    if (!held) {
      throw new TypeError(
        'pctkit: wrap the tRPC handler in withPct, and return its context from createContext.',
      );
    }
    const call = callOf(held, options);
    const { batch, request, replacement: earlier } = call;
    const unwinding = unwindingOf(request, options.getRawInput);

    const refuse = (error: PctError): never => {
      for (const [name, value] of Object.entries(error.headers)) request.setResponseHeader(name, value);
      throw toTrpcError(error);
    };
    const inBatch: typeof given = {
      name: given.name,
      refusals: given.refusals,
      passive: given.passive,
      check: (_request, native) => batch.refusals.check(given, call, native, source),
    };
    const outcome = await runGuard(inBatch, request, options as ProcedureCall<Context>, {
      mayGoOn: true,
    }).catch((error: unknown) => {
      if (error instanceof PctError) return refuse(error);
      throw error;
    });
    if (outcome.reply) {
      if (outcome.error) return refuse(outcome.error);
      throw new TRPCError({ code: 'METHOD_NOT_SUPPORTED', message: 'A preflight runs no procedure.' });
    }

    batch.onInputWanted();
    const { replacement, vet } = call;
    call.vet = undefined;
    const changed = replacement &&
      replacement !== earlier && {
        getRawInput: async () => JSON.parse(new TextDecoder().decode(replacement.bytes)),
      };
    const ctx = { pctkit: call, [given.name]: outcome.state } as Record<Name, State>;
    const { getRawInput } = changed || options;
    const result = await unwinding.around(getRawInput, () =>
      outcome.around(() => options.next({ ctx, ...changed })),
    );
    const fault = result.ok && vet?.faultOf(200);
    if (fault) throw toTrpcError(fault);
    if (result.ok)
      return outcome.aroundBody
        ? { ...result, data: answerWithin(outcome, options.type, result.data) }
        : result;
    // Such as a token header that cannot be set, whose code should reach the client too.
    if (result.error.cause instanceof PctError && result.error.message === result.error.cause.message) {
      throw toTrpcError(result.error.cause);
    }
    return result;
  };
}

/**
 * Runs the procedure only for a request that its token allows, and sets `ctx.pct`. Put it before `.input()`.
 *
 * @example
 * const analyse = t.procedure.use(requirePct({ verifier, action: 'process', purpose })).input(schema).mutation(run);
 */
export function requirePct<Context extends PctContext = PctContext>(
  options: StrictPctOptions<ProcedureCall<Context>>,
): Setting<Context, { pct: Pct }>;
export function requirePct<Context extends PctContext = PctContext>(
  options: ListPctOptions<ProcedureCall<Context>>,
): Setting<Context, { pct: PctList }>;
export function requirePct<Context extends PctContext = PctContext>(
  options: RequirePctOptions<ProcedureCall<Context>>,
): Setting<Context, { pct: MaybePct }>;
export function requirePct(
  options: AnyPctOptions<ProcedureCall>,
): Setting<PctContext, { pct: MaybePct | PctList }> {
  const given = pctGuard(options);
  const { verifier, header = 'PCT-Token', token = 'header', mode, optional } = options;
  const needsHeader = token === 'header' && mode !== 'report' && !optional;
  return middlewareOf(given, needsHeader ? { verifier, header: header.toLowerCase() } : undefined);
}

/**
 * Lets a procedure put a token on its response. It verifies nothing.
 *
 * @example
 * const rows = t.procedure.use(issuePct({ issuer })).query(({ ctx }) => ctx.pct.seal(data, { claims }));
 */
export const issuePct = (options: IssuePctOptions): Setting<PctContext, { pct: IssuingPct }> =>
  guard(issuingGuard(options));
