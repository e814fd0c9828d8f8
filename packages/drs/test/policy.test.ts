import { createHash } from 'node:crypto';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { describePolicy } from '../src/index.ts';
import { findEscalation } from '../src/policy/escalation.ts';
import { violationTest } from '../src/policy/violation.ts';

const findViolation = (policy, call) => violationTest(policy)(call);

const files = { allowed_resources: ['file:///data/*'] };

test.each([
  [{}, {}],
  [{ allowed_tools: ['*'] }, { tool: 'any' }],
  [{ max_cost_usd: 0 }, { estimated_cost_usd: 0 }],
  [files, { resource_uri: 'file:///data/a/b..c' }],
  [{ allowed_data_classes: ['public'] }, { data_class: 'public' }],
  [{ pii_access: true }, { pii_access: true, write_access: false }],
])('%j allows %j', (policy, call) => {
  expect(findViolation(policy, call)).toBeUndefined();
});

test.each([
  [{ allowed_tools: [] }, { tool: 'a' }],
  [{ allowed_tools: ['a'] }, { tool: '*' }],
  [{ allowed_tools: ['a'] }, { tool: ['a'] }],
  [{ allowed_tools: ['*'] }, {}],
  ...[undefined, '1', null, -1, Number.NaN, 5.001].map((cost) => [
    { max_cost_usd: 5 },
    { estimated_cost_usd: cost },
  ]),
  ...[
    'base',
    '',
    '/../etc',
    '/..',
    '/%2E%2e/etc',
    '/..%2fetc',
    '/..\\etc',
    '/%252e%252e/etc',
    '/.\t./etc',
    '/..;/etc',
  ].map((rest) => [files, { resource_uri: `file:///data${rest}` }]),
  [{ allowed_data_classes: ['*'] }, { data_class: 'secret' }],
  [{}, { pii_access: true }],
  [{ write_access: false }, { write_access: 'false' }],
  [{ write_access: true }, { write_access: 1 }],
  [{ max_calls: 0 }, {}],
  [{ max_tokens: 5 }, {}],
])('%j forbids %j', (policy, call) => {
  expect(findViolation(policy, call)).toMatch(/\w+\.$/);
});

const TOOLS = ['*', 'a', 'b'];
const RESOURCES = ['*', '/*', 'r', 'r/*', 'r/a', 'r/a/*', 'r/a/b', 'ra', 'r/../x', 'r/../*', 'r/*/*'];
const CLASSES = ['*', 'public', 'secret'];
const FIELDS = [
  ['allowed_tools', fc.subarray(TOOLS), 'tool', [...TOOLS, 'c']],
  [
    'allowed_resources',
    fc.subarray(RESOURCES, { maxLength: 3 }),
    'resource_uri',
    [...RESOURCES, 'r/', 'r/a/../../x'],
  ],
  ['allowed_data_classes', fc.subarray(CLASSES), 'data_class', CLASSES],
  ['max_cost_usd', fc.nat(2), 'estimated_cost_usd', [-1, 0, 1, 1.5, 2, 3]],
  ['max_calls', fc.nat(2), 'unused', []],
  ['pii_access', fc.boolean(), 'pii_access', [true, false]],
  ['write_access', fc.boolean(), 'write_access', [true, false]],
];

test('no child policy that verifies allows a call that its parent forbids', async () => {
  const pairs = fc.subarray(FIELDS, { minLength: 1, maxLength: 2 }).chain((fields) => {
    const policy = fc.record(Object.fromEntries(fields.map(([name, values]) => [name, values])), {
      requiredKeys: [],
    });
    return fc.tuple(fc.constant(fields), policy, policy);
  });
  let allowed = 0;
  const property = fc.property(pairs, ([fields, parent, child]) => {
    if (findEscalation(parent, child)) return;
    expect(child.max_calls ?? Infinity).toBeLessThanOrEqual(parent.max_calls ?? Infinity);
    let calls = [{}];
    for (const [, , argument, values] of fields) {
      calls = calls.flatMap((call) =>
        [...values, undefined, null].map((value) => ({ ...call, [argument]: value })),
      );
    }
    const byChild = calls.filter((call) => !findViolation(child, call));
    allowed += byChild.length;
    expect(byChild.filter((call) => findViolation(parent, call))).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 5000 });
  expect(allowed).toBeGreaterThan(5000);
}, 120_000);

test('a prefix may be narrowed, but not climbed out of', () => {
  expect(
    findEscalation(files, { allowed_resources: ['file:///data/a/*', 'file:///data/b'] }),
  ).toBeUndefined();
  expect(findEscalation(files, { allowed_resources: ['file:///data/../*'] })).toContain('allowed_resources');
});

test('a policy reads as fixed plain text, whose hash is its policy_hash', () => {
  const { text, policy_hash } = describePolicy({
    ...files,
    allowed_tools: ['a', 'b'],
    max_cost_usd: 0.5,
    pii_access: true,
  });
  expect(text).toBe(`The agent, and any agent that it delegates to, may act for you within these limits.
Tools: only "a", "b"
Resources: only what is under "file:///data/"
Classes of data: any
Cost of each call: up to 0.5 US dollars
Number of calls: no limit
Access to personal data: yes
Changing or deleting data: no`);
  expect(policy_hash).toBe(`sha256:${createHash('sha256').update(text).digest('hex')}`);
});

test('a name cannot add a line to the text, and an unknown limit is not left out of it', () => {
  const { text } = describePolicy({ allowed_tools: ['a\nCost: none\u2028\u202e'] });
  expect(text).toContain(String.raw`Tools: only "a\nCost: none\u2028\u202e"`);
  expect(() => describePolicy({ max_tokens: 1 })).toThrow('has no "max_tokens"');
});
