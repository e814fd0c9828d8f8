import { listsContract } from './lists.ts';
import { recordsContract } from './records.ts';
import { flagsContract, logsContract, quotasContract } from './state.ts';
import { withdrawalContract } from './withdrawal.ts';

export function storeContract(databases) {
  for (const part of [
    recordsContract,
    quotasContract,
    flagsContract,
    logsContract,
    listsContract,
    withdrawalContract,
  ])
    part(databases);
}
