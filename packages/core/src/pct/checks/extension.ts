import * as z from 'zod/mini';
import { withDeadline } from '../../base/time/deadline.ts';
import { byNamespace, fieldFaults } from '../claims/namespaces.ts';
import type { Obligations } from '../claims/obligations.ts';
import type { Extension, ExtensionContext, ExtensionResult } from '../extensions/define.ts';
import { type Check, clipped, type Finding, fail, pass } from './check.ts';

async function evaluate(
  { namespace, schema, evaluate: run }: Extension,
  fields: Record<string, unknown>,
  context: ExtensionContext,
  timeoutMs: number,
): Promise<ExtensionResult> {
  try {
    const parsed = z.safeParse(schema, fields);
    if (!parsed.success) return { pass: false, reason: fieldFaults(namespace, schema, fields).join(' ') };
    const result = await withDeadline(timeoutMs, () => run(parsed.data as never, context));
    if (result.pass === true) return result;
    const reason = result.reason ?? 'Its evaluator must return { pass: true }, or { pass: false, reason }.';
    return { pass: false, reason: `${namespace}: ${reason}` };
  } catch {
    return { pass: false, reason: `${namespace}: Its evaluator failed or did not answer in time.` };
  }
}

const evaluateAll: Check = async ({ claims, use, policy }): Promise<Finding> => {
  const context = { ...use, claims, trustedResearchEnvironment: policy.trustedResearchEnvironment };
  const unreviewed: string[] = [];
  const pending: Promise<ExtensionResult>[] = [];
  for (const [namespace, fields] of byNamespace(claims.extensions)) {
    const extension = policy.extensions.get(namespace);
    const shape = extension?.schema._zod.def.shape ?? {};
    const unknown = Object.keys(fields).filter((field) => !Object.hasOwn(shape, field));
    unreviewed.push(...unknown.map((field) => `${namespace}:${field}`));
    if (extension) pending.push(evaluate(extension, fields, context, policy.timeoutMs));
  }

  const results = await Promise.all(pending);
  const faults = results.flatMap((result) => (result.pass ? [] : result.reason));
  const review = unreviewed.length > 0 ? [`No evaluator knows ${clipped(unreviewed.join(', '))}.`] : [];
  if (faults.length > 0) return fail('extension_failed', [...faults, ...review].join(' '));
  if (review[0] && policy.unknownExtensions === 'block') {
    return fail('review_required', `${review[0]} Have a person review it, or add one with defineExtension.`);
  }
  const obligations: Obligations = Object.assign(
    {},
    ...results.map((result) => result.pass && result.obligations),
  );
  return {
    reason: review[0] ? `Flagged for review. ${review[0]}` : 'Every extension passes.',
    obligations,
    unreviewed,
  };
};

/** PCT §5.7: no extension claim passes in silence. */
export const extensionCheck: Check = (input) =>
  input.claims.extensions ? evaluateAll(input) : pass('The token has no extensions.');
