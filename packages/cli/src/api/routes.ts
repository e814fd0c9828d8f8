import { PctError } from '@pctkit/core';
import { createAuditor, type GuardRequest, type Reply } from '@pctkit/core/guard';
import { beforeSignature } from '@pctkit/core/internal';
import { accessCheck } from './access.ts';
import { decide } from './decide.ts';
import { openApiDocument } from './openapi.ts';
import { checkEnforcementOptions, type EnforcementOptions } from './options.ts';

export interface Api {
  /** Whether a path is one of the API's. It may have a query. */
  serves(target: string): boolean;
  /** It never rejects. */
  answer(request: GuardRequest, target: string): Promise<Reply>;
}

interface Route {
  methods: readonly string[];
  answer(request: GuardRequest): Promise<Reply> | Reply;
}

const READING = ['GET', 'HEAD'];

const jsonReply = (value: unknown, headers: Record<string, string> = {}, status = 200): Reply => ({
  status,
  headers: { 'Content-Type': 'application/json', 'Cache-Control': 'no-store', ...headers },
  body: JSON.stringify(value),
});

export function problemReply(error: unknown): Reply {
  if (error instanceof PctError) {
    return jsonReply(error, { 'Content-Type': 'application/problem+json', ...error.headers }, error.status);
  }
  console.error('pctkit: The enforcement API failed.', error);
  return problemReply(
    new PctError('internal_error', "The service failed. See the server's log.", { status: 500 }),
  );
}

function routesOf(options: EnforcementOptions): Map<string, Route> {
  const { basePath = '', store, bearerToken } = options;
  const checkAccess = accessCheck(options);
  const auditor = store && createAuditor({ store });
  let document: Reply | undefined;

  async function verify(request: GuardRequest): Promise<Reply> {
    checkAccess(request);
    const response = await beforeSignature(request, () => decide(request, options));
    return jsonReply(response, { 'PCT-Audit-Id': response.audit_record_id });
  }
  async function health(): Promise<Reply> {
    await auditor?.ask((kept) => kept.flagged(['health']));
    return jsonReply({ status: 'ok' });
  }
  function openApi(): Reply {
    document ??= jsonReply(openApiDocument(bearerToken !== undefined));
    return document;
  }
  return new Map<string, Route>([
    [`${basePath}/v1/verify`, { methods: ['POST'], answer: verify }],
    [`${basePath}/health`, { methods: READING, answer: health }],
    [`${basePath}/openapi.json`, { methods: READING, answer: openApi }],
  ]);
}

/** The API, apart from any platform. */
export function createApi(options: EnforcementOptions): Api {
  checkEnforcementOptions(options);
  const routes = routesOf({ ...options });
  const routeTo = (target: string): Route | undefined => routes.get(target.split('?', 1)[0] ?? '');

  async function dispatch(request: GuardRequest, route: Route | undefined): Promise<Reply> {
    if (!route) {
      throw new PctError('route_unknown', `The paths are ${[...routes.keys()].join(', ')}.`, { status: 404 });
    }
    if (route.methods.includes(request.method)) return route.answer(request);
    const Allow = route.methods.join(', ');
    throw new PctError('method_not_allowed', `This path takes ${Allow}.`, {
      status: 405,
      headers: { Allow },
    });
  }

  return {
    serves: (target) => routeTo(target) !== undefined,
    answer: (request, target) => dispatch(request, routeTo(target)).catch(problemReply),
  };
}
