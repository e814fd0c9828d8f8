import { InvalidArgumentError, Option } from '@commander-js/extra-typings';
import type { SubjectIds } from '@pctkit/core';
import { UsageError } from '../command/failure.ts';
import { issuerId, repeated, someId } from '../command/values.ts';
import { readText } from '../files/read.ts';

type Repeatable<Flags extends string> = Option<Flags, undefined, undefined, string[]>;

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
const SHORTEST_SECRET = 32;

/** An issuer is compared exactly, and one with a stray quote or full stop would have no subjects. */
export const exactIssuer = (text: string): string => issuerId(someId(text));

function tokenId(text: string): string {
  if (UUID.test(someId(text))) return text;
  throw new InvalidArgumentError('Write the whole pct_id, as "pctkit inspect" prints it.');
}

export const pctIdOption = (description: string): Repeatable<'--pct-id <id>'> =>
  new Option('--pct-id <id>', `${description}; may be repeated`).argParser(
    (text, earlier: string[] | undefined) => repeated(tokenId(text), earlier),
  );

export const secretOption = (): Repeatable<'--subject-secret <file>'> =>
  new Option(
    '--subject-secret <file>',
    "the secret under which the log keeps subjects; repeat it for earlier ones, today's first",
  ).argParser(repeated);

export const exactOption = (): Option<'--exact'> =>
  new Option('--exact', 'take the id as it is, though it seems to have quotes or spaces around it');

export async function readSecret(path: string): Promise<SubjectIds> {
  const secret = (await readText(path)).trim();
  if (Buffer.byteLength(secret) >= SHORTEST_SECRET) return { secret };
  throw new UsageError(
    `${path} has fewer than ${SHORTEST_SECRET} bytes, so it is not the secret of "subjectIds".`,
  );
}

export const readSecrets = async (paths: readonly string[] | undefined): Promise<SubjectIds[] | undefined> =>
  paths && Promise.all(paths.map(readSecret));
