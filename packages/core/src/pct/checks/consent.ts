import { withDeadline } from '../../base/time/deadline.ts';
import { type Check, clipped, type Finding, fail, pass } from './check.ts';

const askLive: Check = async ({ claims, use, policy }): Promise<Finding> => {
  const cancel = new AbortController();
  try {
    const answers = await withDeadline(policy.timeoutMs, () =>
      Promise.all(policy.consent.map(async (ask) => ask({ ...use, claims, signal: cancel.signal }))),
    );
    return answers.every((answer) => answer === true)
      ? pass('Consent covers the purpose, and the live record agrees.')
      : fail('consent_missing', 'The live consent record does not agree. Obtain consent again.');
  } catch {
    cancel.abort();
    return fail(
      'consent_unavailable',
      'The consent service failed or did not answer in time. Try again later.',
    );
  }
};

export const consentCheck: Check = (input) => {
  const { claims, use, policy } = input;
  if (!claims.lawful_basis.bases.includes('consent')) return pass('The lawful basis is not consent.');
  if (use.action === 'delete') return pass('Deletion needs no consent.');
  if (claims.consent_status !== true)
    return fail('consent_missing', 'Consent has not been given. Obtain it first.');
  if (!claims.consent_scope?.includes(use.purpose)) {
    return fail(
      'consent_missing',
      `The consent does not cover "${clipped(use.purpose)}". Obtain consent for it.`,
    );
  }
  return policy.consent.length > 0 ? askLive(input) : pass('Consent covers the purpose.');
};
