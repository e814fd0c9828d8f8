import { createHash } from 'node:crypto';
import canonicalize from 'canonicalize';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { verifyChains } from '../../entries/audit.ts';
import { createAuditor } from '../auditor/auditor.ts';
import { memoryStore } from '../store/memory.ts';

async function chain(length) {
  const store = memoryStore();
  const auditor = createAuditor({ store });
  for (let n = 0; n < length; n++) {
    const details = { n, 10: 'ten', 9: 'nine', é: [1e21, null] };
    await auditor.record({ scheme: 'pct', record_type: 'verification', decision: 'BLOCK', details });
  }
  return Array.fromAsync(store.records());
}

/** What a forger can do, written without pctkit's own hashing. */
function rehashed({ record_hash: _, ...content }) {
  return { ...content, record_hash: createHash('sha256').update(canonicalize(content)).digest('hex') };
}

const headOf = ({ chain_id, sequence, record_hash }) => ({ chain_id, sequence, record_hash });
const checkpointOf = (...last) => ({
  format_version: 1,
  issuer: 'urn:x',
  issued_at: 1,
  heads: last.map(headOf),
});
const lines = (records) => records.map((record) => JSON.stringify(record));

async function firstFault(records, checkpoint) {
  const report = await verifyChains(records, { checkpoint });
  expect(report.ok).toBe(false);
  return report.faults[0];
}

const log = await chain(6);
const other = await chain(6);
const interleaved = log.flatMap((record, index) => [record, other[index]]);
const at = (index) => ({ chain_id: log[0].chain_id, sequence: index + 1, position: index + 1 });

describe('a sound log', () => {
  it('verifies behind a byte order mark', async () => {
    expect((await verifyChains(`\ufeff${lines(log).join('\r\n')}`.split('\n'))).ok).toBe(true);
  });

  it('is not called damaged when it is given as bytes', async () => {
    const bytes = Buffer.from(lines(log).join('\n'));
    for (const given of [bytes, [bytes]]) await expect(verifyChains(given)).rejects.toThrow(/into its lines/);
  });

  it('verifies with its chains interleaved, as records or as lines', async () => {
    const report = { ok: true, records: 12, heads: [headOf(log[5]), headOf(other[5])], faults: [] };
    expect(await verifyChains(interleaved)).toEqual(report);
    expect(await verifyChains(lines(interleaved))).toEqual(report);
  });

  it('verifies after another tool has respelled its JSON', async () => {
    const respelled = log.map((record) =>
      JSON.stringify(Object.fromEntries(Object.entries(record).reverse()), null, 1),
    );
    expect(await verifyChains(['', ...respelled.map((line) => `${line}\r`), ' '])).toMatchObject({
      ok: true,
      records: 6,
    });
  });

  it('verifies against a checkpoint, also when it has grown since', async () => {
    expect((await verifyChains(log, { checkpoint: checkpointOf(log[5]) })).ok).toBe(true);
    expect((await verifyChains(interleaved, { checkpoint: checkpointOf(log[2]) })).ok).toBe(true);
  });
});

describe('names the first record that was', () => {
  it.each(Object.keys(log[0]))('edited in its %s', async (field) => {
    const value = field === 'format_version' ? 0 : typeof log[2][field] === 'number' ? 77 : 'changed';
    expect(await firstFault(log.with(2, { ...log[2], [field]: value }))).toMatchObject({
      kind: field === 'format_version' ? 'unreadable' : 'edited',
      position: 3,
    });
  });

  it('given another field', async () => {
    const line = JSON.stringify(log[5]).replace('{', '{"__proto__":{"note":1},');
    expect(await firstFault(lines(log).with(5, line))).toMatchObject({ kind: 'edited', ...at(5) });
  });

  it('edited and hashed again', async () => {
    const forged = log.with(2, rehashed({ ...log[2], decision: 'ALLOW' }));
    expect(await firstFault(forged)).toMatchObject({ kind: 'edited', audit_id: log[2].audit_id, ...at(2) });
  });

  it('renumbered to hide a cut start', async () => {
    expect(await firstFault([rehashed({ ...log[3], sequence: 1 })])).toMatchObject({
      kind: 'edited',
      ...at(0),
    });
  });

  it.each([0, 3])('removed, at index %i', async (index) => {
    expect(await firstFault(log.toSpliced(index, 1))).toMatchObject({ kind: 'removed', ...at(index) });
  });

  it('reordered', async () => {
    const fault = await firstFault([log[0], log[2], log[3], log[1], log[4]]);
    expect(fault).toMatchObject({ kind: 'reordered', audit_id: log[1].audit_id, ...at(1) });
  });

  it.each([2, 3])('inserted with a good hash and link, at index %i', async (index) => {
    const forged = rehashed({ ...log[2], audit_id: 'forged' });
    const fault = await firstFault(log.toSpliced(index, 0, forged));
    expect(fault).toMatchObject({ kind: 'inserted', audit_id: 'forged', position: index + 1 });
  });

  it('repeated', async () => {
    expect(await firstFault([...log, log[5]])).toMatchObject({ kind: 'inserted', sequence: 6, position: 7 });
  });

  it('at fault in each chain, earliest first', async () => {
    const { faults } = await verifyChains(interleaved.filter((_, index) => ![3, 6, 7].includes(index)));
    expect(faults.map(({ chain_id, sequence }) => [chain_id, sequence])).toEqual([
      [other[0].chain_id, 2],
      [log[0].chain_id, 4],
    ]);
  });
});

describe('only a checkpoint exposes', () => {
  const rewritten = [log[0]];
  for (const record of log.slice(1)) {
    rewritten.push(rehashed({ ...record, decision: 'ALLOW', previous_hash: rewritten.at(-1).record_hash }));
  }

  it.each([
    ['tail_cut', log.slice(0, 4), 5],
    ['chain_dropped', other, 1],
    ['chain_dropped', [], 1],
    ['rewritten', rewritten, 5],
  ])('%s', async (kind, records, sequence) => {
    expect((await verifyChains(records)).ok).toBe(true);
    expect(await firstFault(records, checkpointOf(log[4]))).toMatchObject({
      kind,
      chain_id: log[0].chain_id,
      sequence,
    });
  });

  it('and it must be a verified one, not its text', async () => {
    await expect(verifyChains(log, { checkpoint: 'a.b.c' })).rejects.toThrow(/"checkpoint"/);
  });
});

describe('untrusted input', () => {
  const line = JSON.stringify(log[5]);
  it.each([
    ['a cut line', line.slice(0, -9)],
    ['a key written twice', line.replace('{', '{"decision":"ALLOW",')],
    ['null', 'null'],
    ['a list', [log[5]]],
    ['deep nesting', `${'['.repeat(1e5)}${']'.repeat(1e5)}`],
    ['a huge chain id', rehashed({ ...log[0], chain_id: 'x'.repeat(1e4) })],
    ['a sequence of 0', rehashed({ ...log[0], sequence: 0 })],
  ])('%s is a fault', async (_, item) => {
    expect(await firstFault(log.with(5, item))).toMatchObject({ kind: 'unreadable', position: 6 });
  });

  it('a newer format is refused by name', async () => {
    await expect(verifyChains([{ format_version: 2 }])).rejects.toMatchObject({
      code: 'version_unsupported',
      message: expect.stringMatching(/format_version 2.*Upgrade/),
    });
  });

  it("a source's own failure is not called tampering", async () => {
    async function* failing() {
      yield log[0];
      throw new Error('connection lost');
    }
    await expect(verifyChains(failing())).rejects.toThrow('connection lost');
  });

  it('no change to the order or number of records passes a checkpoint', async () => {
    const picks = fc.array(fc.nat(5), { maxLength: 8 }).filter((order) => order.join('') !== '012345');
    const property = fc.asyncProperty(
      fc.oneof(picks, fc.shuffledSubarray([0, 1, 2, 3, 4])),
      async (order) => {
        await firstFault(
          order.map((index) => log[index]),
          checkpointOf(log[5]),
        );
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 300 });
  });
});
