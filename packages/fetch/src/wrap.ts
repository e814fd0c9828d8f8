import { type Guard, runGuard, withdrawPasses } from '@pctkit/core/guard';
import { type Input, inputWith, onwardFrom, openPassage, type Passage, requestIn } from './passage.ts';

// Registered symbols, since one handler can have guards from the ES module and the CommonJS copy of this package.
const PASSAGE = Symbol.for('pctkit.fetch.passage');
const GUARDED = Symbol.for('pctkit.fetch.guarded');

type States = { [PASSAGE]?: Passage };
type AnyHandler = (input: Input, ...rest: unknown[]) => Response | Promise<Response>;

/** A wrapper of the app's own may carry a guarded handler's properties, but not its identity. */
const isGuarded = (handler: AnyHandler): boolean => Reflect.get(handler, GUARDED) === handler;

/** Puts one guard in front of a handler. Inside another guard, it is called as a handler is: with the states second. */
export function wrap(guard: Guard<string, unknown, Request>, handler: AnyHandler): AnyHandler {
  if (typeof handler !== 'function') {
    throw new TypeError('@pctkit/fetch: pass the handler to wrap, as in requirePct(options)(handler).');
  }

  async function run(passage: Passage, input: Input, earlier: States, rest: unknown[]): Promise<Response> {
    const request = passage.guarded;
    const mayGoOn = passage.mayHaveRun;
    const outcome = await runGuard(guard, request, passage.request(), { mayGoOn }).catch(async (error) => {
      if (!mayGoOn) await withdrawPasses(request, error);
      throw error;
    });
    if (outcome.reply) {
      const { body, ...init } = outcome.reply;
      return new Response(body, init);
    }
    const states = Object.defineProperty({ ...earlier, [guard.name]: outcome.state }, PASSAGE, {
      value: passage,
    });
    passage.mayHaveRun ||= !isGuarded(handler);
    const response = await outcome.around(() =>
      handler(inputWith(input, passage.request()), states, ...rest),
    );
    return outcome.aroundBody?.(response) ?? response;
  }

  async function guarded(input: Input, ...given: unknown[]): Promise<Response> {
    const request = requestIn(input);
    const outer = (given[0] as States | undefined)?.[PASSAGE];
    const earlier = outer ? (given[0] as States) : {};
    const rest = outer ? given.slice(1) : given;
    // Code between two guards may pass on another request, whose body no guard has read.
    if (outer?.request() === request) return run(onwardFrom(outer), input, earlier, rest);

    const passage = openPassage(request, rest[0], outer);
    const response = await run(passage, input, earlier, rest);
    // On Bun, a handler that upgrades the connection gives none.
    return response && passage.finish(response);
  }
  return Object.defineProperty(guarded, GUARDED, { value: guarded });
}
