import { isObject } from '@pctkit/core/internal';
import { UsageError } from '../command/failure.ts';
import { lineAfter } from '../terminal/typography.ts';
import { INEXACT, isKeptExactly } from './number.ts';
import { jsonIn, readText } from './read.ts';

export type Fields = Record<string, unknown>;

/** An escape is matched alone, so that a long string takes no room on the matcher's stack. */
const QUOTE_OR_NUMBER = /\\.|"|-?\d[\d.eE+-]*/g;

function exactJsonIn(text: string, path: string): unknown {
  const value = jsonIn(text, path);
  let isQuoted = false;
  for (const { 0: found, index } of text.matchAll(QUOTE_OR_NUMBER)) {
    if (found === '"') isQuoted = !isQuoted;
    else if (!isQuoted && !isKeptExactly(found))
      throw new UsageError(`${path}, line ${lineAfter(text.slice(0, index))}: the JSON ${INEXACT}.`);
  }
  return value;
}

async function readFields(path: string, isData: boolean): Promise<Fields> {
  const text = await readText(path, isData ? 'bulk' : 'settings');
  const isJson = /\.json$/i.test(path) || (!/\.ya?ml$/i.test(path) && text.trimStart().startsWith('{'));
  const value = isJson
    ? (isData ? jsonIn : exactJsonIn)(text, path)
    : await (await import('./yaml.ts')).yamlIn(text, path, isData);
  if (isObject(value)) return value;
  throw new UsageError(`${path} must hold named fields, as a JSON object or a YAML mapping.`);
}

/** A JSON or YAML file that holds named fields, such as claims or a config. */
export const readDocument = (path: string): Promise<Fields> => readFields(path, false);

/** The same, for an option that may be left out. */
export const readOptionalDocument = async (path: string | undefined): Promise<Fields | undefined> =>
  path === undefined ? undefined : readDocument(path);

/** A call's arguments. They set no limit, and as JSON they are read just as a server reads the body. */
export const readArguments = (path: string): Promise<Fields> => readFields(path, true);
