import { aFunction, aText, ifNamed, OptionError } from '@pctkit/core/internal';
import * as z from 'zod/mini';
import { BIND_DIMENSIONS, type BindDimension } from '../claims/bind.ts';
import { quoted, refusal } from '../refusal/codes.ts';
import { BUILT_IN_SCHEMES, type ResourceScheme } from './schemes.ts';

export interface Verb {
  /** The `bind` fields that a grant must carry to be good for this verb. */
  requires?: readonly BindDimension[];
  /** Registered verbs that this one includes. */
  subVerbs?: readonly string[];
}

export interface RegistryOptions {
  verbs?: Readonly<Record<string, Verb>>;
  /** Your own resource schemes, by their names in lower case. */
  schemes?: Readonly<Record<string, ResourceScheme>>;
}

const MAX_RESOURCE_LENGTH = 2048;

export const textOrFunction = z.union([aText, aFunction], 'must be a string, or a function that gives one');

export const verbsSchema = z.record(
  z.string(),
  z.strictObject({
    requires: ifNamed(z.array(z.enum(BIND_DIMENSIONS))),
    subVerbs: z.optional(z.array(z.string())),
  }),
);

export const registryShape = {
  verbs: z.optional(verbsSchema),
  schemes: z.optional(z.record(z.string(), z.object({ normalise: aFunction, contains: aFunction }))),
};

export interface Registry {
  /** @throws PctError `unknown_verb` */
  requires(verb: string): readonly BindDimension[];
  /** Whether `child` is `parent`, or one of its sub-verbs at any depth. */
  includesVerb(parent: string, child: string): boolean;
  /** @throws PctError `unknown_scheme` */
  normalise(resource: string): string;
  /** For a resource that a request names. @throws PctError `unknown_scheme`, or `resource_mismatch` if malformed */
  normaliseRequested(resource: string): string;
  /** @throws PctError `unknown_scheme` */
  containsResource(parent: string, child: string): boolean;
}

function descendantsOf(verb: string, verbs: Map<string, Verb>, where: string): Set<string> {
  const found = new Set(verbs.get(verb)?.subVerbs);
  for (const name of found) {
    const entry = verbs.get(name);
    if (!entry) throw new OptionError(where, `the sub-verb ${quoted(name)} needs its own entry in "verbs".`);
    for (const below of entry.subVerbs ?? []) found.add(below);
  }
  if (found.has(verb)) throw new OptionError(where, `${quoted(verb)} is its own sub-verb. Break the cycle.`);
  return found;
}

const SCHEME_NAME = /^[a-z][a-z\d+.-]*$/;
/** URL parsers drop or rewrite these, so that one text would name two things. */
const UNSAFE = /[\s\\\p{Cc}\p{Cs}]/u;

const schemeNameOf = (resource: string): string =>
  resource.slice(0, Math.max(0, resource.indexOf(':'))).toLowerCase();

function askScheme<T>(name: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw refusal('unknown_scheme', `The ${quoted(name)} scheme threw. Mend it in "schemes".`, { cause });
  }
}

export function createRegistry(where: string, options: RegistryOptions): Registry {
  const verbs = new Map(Object.entries(options.verbs ?? {}));
  const below = new Map([...verbs.keys()].map((verb) => [verb, descendantsOf(verb, verbs, where)]));
  const schemes = new Map(Object.entries({ ...BUILT_IN_SCHEMES, ...options.schemes }));
  for (const name of schemes.keys()) {
    if (!SCHEME_NAME.test(name))
      throw new OptionError(where, `name the scheme ${quoted(name)} in lower case, with no colon.`);
  }

  function schemeOf(name: string): ResourceScheme {
    const scheme = schemes.get(name);
    if (scheme) return scheme;
    const known = [...schemes.keys()].join(', ');
    throw refusal('unknown_scheme', `The resource scheme ${quoted(name)} is unknown. Use one of ${known}.`);
  }

  function normaliseOrRefuse(code: 'unknown_scheme' | 'resource_mismatch', resource: string): string {
    const name = schemeNameOf(resource);
    const scheme = schemeOf(name);
    const isSafe = resource.length <= MAX_RESOURCE_LENGTH && !UNSAFE.test(resource);
    const normal = isSafe && askScheme(name, () => scheme.normalise(name + resource.slice(name.length)));
    if (typeof normal === 'string' && normal.length <= MAX_RESOURCE_LENGTH) return normal;
    throw refusal(
      code,
      `${quoted(resource)} is not a well-formed ${name} resource. Spell it as that scheme requires.`,
    );
  }

  const normalise = (resource: string): string => normaliseOrRefuse('unknown_scheme', resource);

  return {
    normalise,
    normaliseRequested: (resource) => normaliseOrRefuse('resource_mismatch', resource),
    requires(verb) {
      const entry = verbs.get(verb);
      if (!entry)
        throw refusal('unknown_verb', `The verb ${quoted(verb)} is unknown. Register it in "verbs".`);
      return entry.requires ?? [];
    },
    includesVerb: (parent, child) => parent === child || below.get(parent)?.has(child) === true,
    containsResource(parent, child) {
      const [outer, inner] = [normalise(parent), normalise(child)];
      const name = schemeNameOf(parent);
      // Compared with true, since the promise of an async function would pass for it.
      return (
        name === schemeNameOf(child) && askScheme(name, () => schemeOf(name).contains(outer, inner)) === true
      );
    },
  };
}
