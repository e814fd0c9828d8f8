import { type Check, clipped, fail, pass } from './check.ts';

export const purposeCheck: Check = ({ claims, use: { purpose } }) =>
  claims.allowed_purposes.includes(purpose)
    ? pass('The purpose is allowed.')
    : fail(
        'purpose_not_allowed',
        `The token does not allow the purpose "${clipped(purpose)}". Ask its issuer for one that does.`,
      );
