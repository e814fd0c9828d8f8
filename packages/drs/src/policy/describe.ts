import { checkOptions } from '@pctkit/core/internal';
import { hashOf } from '../hash/hash.ts';
import { type Policy, policySchema } from './schema.ts';

export interface PolicyText {
  /** What to show the person, unchanged. */
  text: string;
  /** These two go into the consent record. */
  policy_hash: string;
  locale: 'en-GB';
}

/** Whoever asks for consent chooses the names, so none may add a line, hide text or turn it round. */
const quoted = (name: string): string =>
  JSON.stringify(name).replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (hidden) =>
    hidden
      .split('')
      .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
      .join(''),
  );

const resource = (entry: string): string =>
  entry.endsWith('/*') ? `what is under ${quoted(entry.slice(0, -1))}` : quoted(entry);

function listed(entries: readonly string[] | undefined, show: (entry: string) => string): string {
  if (entries === undefined) return 'any';
  return entries.length === 0 ? 'none' : `only ${entries.map(show).join(', ')}`;
}

/**
 * A policy as the plain text that a person agrees to. It names every limit, set or not, and a policy's
 * text never changes, so an auditor can make the hash again.
 *
 * @example
 * const { text, policy_hash, locale } = describePolicy({ allowed_tools: ['web_search'], max_cost_usd: 5 });
 */
export function describePolicy(policy: Policy): PolicyText {
  checkOptions('describePolicy', policySchema, policy);
  const { allowed_tools: tools, max_cost_usd: cost, max_calls: calls } = policy;
  const text = [
    'The agent, and any agent that it delegates to, may act for you within these limits.',
    `Tools: ${listed(tools?.includes('*') ? undefined : tools, quoted)}`,
    `Resources: ${listed(policy.allowed_resources, resource)}`,
    `Classes of data: ${listed(policy.allowed_data_classes, quoted)}`,
    `Cost of each call: ${cost === undefined ? 'no limit' : `up to ${cost} US dollars`}`,
    `Number of calls: ${calls === undefined ? 'no limit' : `up to ${calls}`}`,
    `Access to personal data: ${policy.pii_access ? 'yes' : 'no'}`,
    `Changing or deleting data: ${policy.write_access ? 'yes' : 'no'}`,
  ].join('\n');
  return { text, policy_hash: hashOf(text), locale: 'en-GB' };
}
