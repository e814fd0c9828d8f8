import * as z from 'zod/mini';
import { isObject } from '../../base/json/canonical-value.ts';
import { aText, checkOptions, ifNamed } from '../../base/options/check.ts';
import { PctError } from '../../base/refusal/error.ts';
import { warnOnce } from '../../base/refusal/warn.ts';
import { withDeadline } from '../../base/time/deadline.ts';
import type { PerRequest } from '../../guard/contract.ts';
import { resolveOption } from '../../guard/options.ts';
import { clipped, UNSET } from '../checks/check.ts';
import { countryInAnyCase } from '../claims/regions.ts';
import type { ClaimsInput } from '../claims/types.ts';
import { ACTIONS, type Action } from '../claims/vocabulary.ts';
import type { Transformation } from '../issuer/derive.ts';
import { asText, type UseInput } from '../verifier/input.ts';

/** What sending data to an origin amounts to. Each function gets a copy of the outgoing request, and may read its body. */
export interface Destination {
  action: Action;
  /** The country in which the data will be processed. Undefined, it blocks. */
  region: PerRequest<string | undefined, Request>;
  /** The AI model that is called. It must be the `model_id` of each token that has one. */
  model?: PerRequest<string | undefined, Request>;
  /** Gives the request a token for its body, derived from all that is held. It needs `issuer`. */
  transformation?: Transformation;
  /** Laid over that token's claims, as in `derive`. */
  claims?: PerRequest<ClaimsInput, Request>;
}

/** A destination's part in a decision. The purpose is each token's own. */
export type Sending = Omit<UseInput, 'purpose'>;

const destinationSchema = z.strictObject({
  action: z.enum(ACTIONS),
  region: countryInAnyCase,
  model: ifNamed(aText),
  transformation: ifNamed(aText),
  claims: ifNamed(z.custom(isObject, 'must be an object, or a function of the request')),
});

/** What is checked in place of each option that is a function, whose value is not known yet. */
const STAND_INS = { region: 'GB', model: 'any', claims: {} };

const functionsOf = (destination: Destination): [string, unknown][] =>
  Object.entries(STAND_INS).filter(([name]) => typeof Object(destination)[name] === 'function');

export function parseUrl(text: string, base?: URL): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}

/** A `blob:` URL borrows another's origin, and a user name is the oldest way to pass one host off as another. */
const isPlainHttp = ({ protocol, username, password }: URL): boolean =>
  (protocol === 'https:' || protocol === 'http:') && !username && !password;

/** Where a URL leads, without its path, query or credentials, any of which may be secret. */
export const originOf = (url: URL): string => clipped(`${url.protocol}//${url.host}`);

/** @throws TypeError, naming the first entry that is wrong */
export function listDestinations(
  given: Record<string, Destination>,
  canSign: boolean,
): ReadonlyMap<string, Destination> {
  const listed = new Map<string, Destination>();
  for (const [name, destination] of Object.entries(given)) {
    const url = parseUrl(name);
    const where = `createEgress: the destination "${url?.password ? originOf(url) : name}"`;
    if (!url || !isPlainHttp(url) || url.href !== `${url.origin}/` || name.includes('*'))
      throw new TypeError(
        `${where} must be one origin, with no path, user or wildcard: https://llm.example.`,
      );
    if (listed.has(url.origin)) throw new TypeError(`${where} is listed twice, as ${url.origin}. Keep one.`);
    checkOptions(where, destinationSchema, {
      ...destination,
      ...Object.fromEntries(functionsOf(destination)),
    });
    if (destination.transformation && !canSign)
      throw new TypeError(`${where} has a "transformation", which needs an "issuer" to sign with.`);
    if (destination.claims && !destination.transformation)
      throw new TypeError(`${where} has "claims" but gets no token. Name its "transformation".`);
    listed.set(url.origin, { ...destination });
  }
  return listed;
}

/** @throws PctError `destination_unknown` */
export function destinationOf(listed: ReadonlyMap<string, Destination>, url: URL): Destination {
  const destination = listed.get(url.origin);
  if (destination && isPlainHttp(url)) return destination;
  throw new PctError(
    'destination_unknown',
    destination
      ? 'The URL is not plain http or https. Call the origin as it is listed, with any credentials in a header.'
      : `${originOf(url)} is not a listed destination. If data may go there, add it to "destinations".`,
  );
}

export const readsBody = ({ region, model, transformation }: Destination): boolean =>
  transformation !== undefined || typeof region === 'function' || typeof model === 'function';

/** Gives the value that one of a destination's options has for the request at hand. */
export type Ask = <T>(name: keyof Destination, option: PerRequest<T, Request>) => Promise<T>;

export const asking =
  (copyRequest: () => Request, timeoutMs: number): Ask =>
  async <T>(name: string, option: PerRequest<T, Request>): Promise<T> => {
    if (typeof option !== 'function') return option;
    return withDeadline(timeoutMs, () => resolveOption<T, Request>(option, copyRequest())).catch(
      (cause: unknown) => {
        const reason = `The destination's "${name}" function threw, or did not answer in time. Make it answer for every request.`;
        // What it threw stays out of the refusal and the log, since a parser's error quotes the body.
        warnOnce(`destination-${name}`, `${reason} It failed with: ${Object(cause).name}.`);
        throw new PctError('destination_unknown', reason, { cause });
      },
    );
  };

/** A region or model that came out undefined must not pass as one that was left out, whatever the action. */
export async function sendingTo({ action, region, model }: Destination, ask: Ask): Promise<Sending> {
  return {
    action,
    destination: asText(await ask('region', region)) ?? UNSET,
    model: model === undefined ? undefined : (asText(await ask('model', model)) ?? UNSET),
  };
}
