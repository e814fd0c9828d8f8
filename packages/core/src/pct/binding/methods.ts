import * as z from 'zod/mini';
import { ByteSink } from '../../base/bytes/sink.ts';
import { DEFAULT_JSON_DEPTH, readJson } from '../../base/json/canonical-bytes.ts';
import { isObject } from '../../base/json/canonical-value.ts';
import { aCount } from '../../base/options/check.ts';
import type { Awaitable, Platform } from '../../base/platform/contract.ts';
import { PctError } from '../../base/refusal/error.ts';
import { inSlicesBySize } from '../../base/time/lines.ts';
import { andThen } from '../../base/time/slices.ts';
import { canonicalCsv } from './csv.ts';
import { type Chunks, type Content, chunksOf, contentOf, isWhole, pacedChunks } from './data.ts';
import { type Format, isJson } from './format.ts';
import { canonicalNdjson } from './ndjson.ts';

/** Gives the canonical form of a whole document, or throws if it has none. */
export type Canonicaliser = (bytes: Uint8Array) => Awaitable<Uint8Array | string>;

export interface MethodOptions {
  /** Your own methods, by the name that `data_format` gives as `canon=name`. */
  canonicalisers?: Record<string, Canonicaliser>;
  /** 512 by default. */
  maxJsonDepth?: number;
}

const isTableOfFunctions = (value: unknown): boolean =>
  isObject(value) && Object.values(value).every((member) => typeof member === 'function');

export const methodOptionsShape = {
  canonicalisers: z.optional(z.custom(isTableOfFunctions, 'must map each name to a function')),
  maxJsonDepth: z.optional(aCount),
};

/** Turns content into its canonical form. That may take many turns, in which the content must not change. */
export type Method = (content: Content) => Awaitable<Content>;

const LARGEST_DOCUMENT = 256 * 1024 * 1024;

/** For a method that needs the whole document, as JSON does to sort its keys. */
async function* onWhole(content: Content, rewrite: Canonicaliser): Chunks {
  const sink = new ByteSink();
  for await (const chunk of pacedChunks(content, 1 / 8)) {
    if (sink.length + chunk.length > LARGEST_DOCUMENT) {
      throw new PctError(
        'body_too_large',
        'This format is canonicalised in memory, up to 256 MiB. Use NDJSON or bytes.',
      );
    }
    sink.write(chunk);
  }
  yield* chunksOf(contentOf(await rewrite(sink.bytes())));
}

function usersMethod(name: string, rewrite: Canonicaliser): Method {
  return (content) =>
    onWhole(content, async (bytes) => {
      try {
        return await rewrite(bytes);
      } catch (cause) {
        // Its message may quote the data, so it stays out of the reason.
        throw new PctError('body_invalid', `The data has no "${name}" canonical form. Check its format.`, {
          cause,
        });
      }
    });
}

/** The format's method, or nothing if it is bound as bytes. */
export function methodFor(
  format: Format,
  options: MethodOptions,
  allocate?: Platform['allocate'],
): Method | undefined {
  const { canonicalisers = {}, maxJsonDepth = DEFAULT_JSON_DEPTH } = options;
  const name = format.parameters.canon;
  if (name === undefined) {
    if (!isJson(format)) return undefined;
    const rewrite = (bytes: Uint8Array): Awaitable<Uint8Array> => {
      const reading = inSlicesBySize(bytes.length, readJson(bytes, { maxDepth: maxJsonDepth, allocate }));
      return andThen(reading, ({ canonical }) => canonical);
    };
    return (content) => (isWhole(content) ? rewrite(content) : onWhole(content, rewrite));
  }
  if (Object.hasOwn(canonicalisers, name)) return usersMethod(name, canonicalisers[name] as Canonicaliser);
  if (name === 'rfc4180') return canonicalCsv;
  if (name === 'jcs-lines') return (content) => canonicalNdjson(content, maxJsonDepth);
  throw new PctError(
    'body_unsupported',
    'The data_format names an unknown method. Use canon=rfc4180 or canon=jcs-lines, or in code add it to "canonicalisers".',
  );
}
