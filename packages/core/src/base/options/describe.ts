import * as z from 'zod/mini';
// Named imports, since bundlers keep all of zod for a run-time use of `z.core`.
import { $ZodObject, toDotPath } from 'zod/v4/core';
import { platform } from '#platform';

const EXPECTED: Record<string, string> = {
  string: 'a string',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
  record: 'an object',
};

/** Says what to write, and never repeats the value: it may be a key, or come from a token. */
function whatToWrite(issue: z.core.$ZodRawIssue): string {
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${EXPECTED[issue.expected] ?? issue.expected}`;
    case 'invalid_value':
      return `must be ${issue.values.length > 1 ? 'one of ' : ''}${issue.values.join(', ')}`;
    case 'too_small':
      return issue.origin === 'number' ? `must be ${issue.minimum} or more` : 'must not be empty';
    case 'too_big':
      return `must be ${issue.maximum} or less`;
    case 'unrecognized_keys': {
      const known = issue.inst instanceof $ZodObject ? Object.keys(issue.inst._zod.def.shape) : [];
      return `has no "${issue.keys[0]}". Use one of ${known.join(', ')}`;
    }
    default:
      return 'is not valid';
  }
}

const USES_BEFORE_COMPILING = 50;
const schemas = new WeakMap<z.core.$ZodType, { schema: z.core.$ZodType; uses: number }>();

/** Compiling pays only for a schema on the way of every request, so it waits until one proves to be. */
function quickened(schema: z.core.$ZodType): z.core.$ZodType {
  const known = schemas.get(schema) ?? { schema, uses: 0 };
  if (known.uses === 0) schemas.set(schema, known);
  if (++known.uses === USES_BEFORE_COMPILING) known.schema = platform.quicken(schema);
  return known.schema;
}

/** Each way in which `value` departs from `schema`. The advice continues a sentence that starts with the field. */
export function faultsIn(schema: z.core.$ZodType, value: unknown): { path?: string; advice: string }[] {
  if (z.validate(quickened(schema), value)) return [];
  const result = z.safeParse(schema, value, { error: whatToWrite, reportInput: true });
  if (result.success) return [];
  return result.error.issues.map(({ path, input, message }) => {
    const isMissing = input === undefined && message.startsWith('must');
    return {
      path: path.length > 0 ? toDotPath(path) : undefined,
      advice: `${isMissing ? 'is missing. It ' : ''}${message}.`,
    };
  });
}

/** One sentence for each fault, led by the field's path. */
export const describeFaults = (schema: z.core.$ZodType, value: unknown, whole: string): string[] =>
  faultsIn(schema, value).map(({ path, advice }) => `${path === undefined ? whole : `"${path}"`} ${advice}`);
