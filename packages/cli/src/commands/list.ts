import type { MakeCommand } from '../command/define.ts';
import { audit } from './audit/index.ts';
import { did } from './did.ts';
import { drs } from './drs/index.ts';
import { hash } from './hash.ts';
import { inspect } from './inspect.ts';
import { issue } from './issue.ts';
import { keys } from './keys/index.ts';
import { pcap } from './pcap/index.ts';
import { serve } from './serve.ts';
import { store } from './store/index.ts';
import { recordErasure } from './subject/record-erasure.ts';
import { subject } from './subject/subject.ts';
import { withdraw } from './subject/withdraw.ts';
import { verify } from './verify.ts';

/** In the order of `pctkit --help`. */
export const COMMANDS: readonly MakeCommand[] = [
  keys,
  issue,
  inspect,
  verify,
  hash,
  withdraw,
  recordErasure,
  subject,
  audit,
  store,
  serve,
  did,
  drs,
  pcap,
];
