import type { DecodedReceipt, InvocationClaims } from '@pctkit/drs';
import { command, type MakeCommand } from '../../command/define.ts';
import { columns, utcTime } from '../../terminal/layout.ts';
import { readDecoded } from './files.ts';

interface Hop {
  from: string;
  to: string;
  title: string;
  rows: string[][];
}

/** A hop's `cmd` is shown only where it changes. */
const commandRows = (cmd: string, before: DecodedReceipt | undefined): string[][] =>
  before && before.claims.cmd !== cmd ? [['cmd', cmd]] : [];

function receiptHop({ claims }: DecodedReceipt, index: number, chain: readonly DecodedReceipt[]): Hop {
  const { drs_consent: consent, drs_regulatory: regulatory, drs_status_list_index: statusIndex } = claims;
  const limits = Object.entries(claims.policy).map(([name, limit]) => [name, JSON.stringify(limit)]);
  const rows = [
    ...commandRows(claims.cmd, chain[index - 1]),
    ...(limits.length > 0 ? limits : [['limits', 'none, but no pii_access or write_access']]),
    ['valid', `${utcTime(claims.nbf)} ${claims.exp === null ? 'with no end' : `to ${utcTime(claims.exp)}`}`],
    ['jti', claims.jti],
  ];
  if (statusIndex !== undefined) rows.push(['status index', String(statusIndex)]);
  if (consent) rows.push(['consent', `${consent.method} at ${consent.timestamp}`]);
  if (regulatory) rows.push(['regulatory', JSON.stringify(regulatory)]);
  return { from: claims.iss, to: claims.aud, title: `${index + 1}. delegates to ${claims.aud}`, rows };
}

const callHop = (
  { iss, tool_server, cmd, args, iat, jti }: InvocationClaims,
  last: DecodedReceipt | undefined,
): Hop => ({
  from: iss,
  to: tool_server,
  title: `calls ${tool_server}`,
  rows: [...commandRows(cmd, last), ['args', JSON.stringify(args)], ['signed', utcTime(iat)], ['jti', jti]],
});

function tree(hops: readonly Hop[]): string[] {
  return hops.flatMap(({ from, title, rows }, depth) => {
    const indent = '   '.repeat(depth);
    // The drawing must not suggest a link that the chain lacks.
    const gap = depth > 0 && hops[depth - 1]?.to !== from ? [['BROKEN', `issued by ${from}`]] : [];
    return [
      `${indent}└─ ${title}`,
      ...columns([...gap, ...rows], `${indent}   ${depth < hops.length - 1 ? '│' : ' '}  `),
    ];
  });
}

export const inspect: MakeCommand = (cli) =>
  command('inspect', "Draw a chain as a tree, with each hop's limits, without verifying it", [
    'pctkit drs inspect chain.json',
  ])
    .argument('<file>', 'a chain, a bundle, or the value of its header')
    .action(async (file) => {
      const { receipts, invocation } = await readDecoded(file);
      const { iss, sub, cmd, drs_root_type } = receipts[0].claims;
      const lines = [
        'NOT VERIFIED: this is only what the file says.',
        '',
        `${iss} (${drs_root_type}${sub === iss ? '' : `, for ${sub}`}), ${cmd}`,
        ...tree([...receipts.map(receiptHop), ...(invocation ? [callHop(invocation, receipts.at(-1))] : [])]),
      ];
      await cli.report({ json: { verified: false, receipts, invocation }, lines });
    });
