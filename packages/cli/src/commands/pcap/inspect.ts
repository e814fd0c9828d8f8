import { sha256Hex } from '@pctkit/core/guard';
import { decodeJws } from '@pctkit/did/internal';
import type { SignedClaim } from '@pctkit/pcap';
import { command, type MakeCommand } from '../../command/define.ts';
import { blaming, UsageError } from '../../command/failure.ts';
import { columns, utcTime } from '../../terminal/layout.ts';
import { readPcapFile } from './file.ts';

const UNVERIFIED = 'Not verified. To check it: pctkit pcap verify';

function fieldLines(fields: Readonly<Record<string, unknown>>): string[] {
  const rows = Object.entries(fields).map(([name, value]) => {
    if (['iat', 'nbf', 'exp'].includes(name)) return [name, utcTime(value)];
    return [name, typeof value === 'string' ? value : JSON.stringify(value)];
  });
  return columns(rows, '  ');
}

function decodeClaim(claim: unknown): {
  ref: string;
  payload: Readonly<Record<string, unknown>>;
  kids: unknown[];
} {
  const { payload, signatures } = Object(claim) as Partial<SignedClaim>;
  const list = Array.isArray(signatures) ? signatures : [];
  const parts = list.map((one) => decodeJws(`${one?.protected}.${payload}.${one?.signature}`));
  if (!parts[0]) throw new Error('It is not a JWS with a payload and signatures.');
  const ref = `sha256:${sha256Hex(parts[0].payloadBytes)}`;
  return { ref, payload: parts[0].payload, kids: parts.map(({ header }) => header.kid) };
}

export const inspect: MakeCommand = (cli) =>
  command('inspect', 'Show what a sigchain or a presentation says, without verifying it', [
    'pctkit pcap inspect alice.sigchain.json',
  ])
    .argument('<file>', 'an exported sigchain, or a presentation')
    .action(async (file) => {
      const read = await readPcapFile(file);
      if ('presentation' in read) {
        const { header, payload } = await blaming(file, () => decodeJws(read.presentation));
        const lines = ['Presentation', ...fieldLines(payload), '', UNVERIFIED];
        return cli.report({ json: { verified: false, header, payload }, lines });
      }
      const given: unknown = Array.isArray(read.sigchain) ? read.sigchain : Object(read.sigchain).claims;
      if (!Array.isArray(given))
        throw new UsageError(`${file} is not a sigchain. Make one: pctkit pcap export`);
      const claims: ReturnType<typeof decodeClaim>[] = [];
      for (const claim of given)
        claims.push(await blaming(`${file}, claim ${claims.length + 1}`, () => decodeClaim(claim)));
      const lines = claims.flatMap(({ ref, payload, kids }, index) => [
        `Claim ${index + 1}: ${ref}`,
        ...fieldLines({ typ: null, ...payload, signatures: kids }),
        '',
      ]);
      await cli.report({ json: { verified: false, claims }, lines: [...lines, UNVERIFIED] });
    });
