import { group } from '../../command/define.ts';
import { migrate } from './migrate.ts';

export const store = group(
  'store',
  "Look after the store's database",
  ['pctkit store migrate --store audit.db'],
  [migrate],
);
