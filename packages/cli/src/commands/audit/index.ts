import { group } from '../../command/define.ts';
import { archive } from './archive.ts';
import { check } from './check.ts';
import { exportLog } from './export.ts';
import { keygen } from './keygen.ts';
import { prove } from './prove.ts';
import { seal } from './seal.ts';
import { verify } from './verify.ts';

export const audit = group(
  'audit',
  'Seal, prove, verify, archive and export the audit log',
  [
    'pctkit audit verify --store audit.db',
    'pctkit audit seal --store audit.db --key log.key > checkpoint',
    'pctkit audit export --store audit.db --format html > report.html',
  ],
  [verify, exportLog, keygen, seal, prove, check, archive],
);
