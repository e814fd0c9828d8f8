import { describeTime } from '../../base/time/clock.ts';
import { retentionDeadline } from '../claims/retention.ts';
import { type Check, fail, pass } from './check.ts';

export const retentionCheck: Check = ({ claims, use, now }) => {
  if (claims.retention_limit === undefined) return undefined;
  if (use.action === 'delete') return pass('Deletion is always within the retention limit.');
  const deadline = retentionDeadline(claims);
  return now <= deadline
    ? pass('The retention limit has not passed.')
    : fail('retention_exceeded', `The retention limit passed at ${describeTime(deadline)}. Delete the data.`);
};
