import { expect, it } from 'vitest';
import { encodeUtf8 } from '../../base/bytes/view.ts';
import { beforeSignature } from '../../guard/budget/unsigned.ts';
import type { GuardRequest } from '../../guard/contract.ts';
import { parseRoom } from './parse-room.ts';

const zeros = (count: number): string => `[${'0,'.repeat(count - 1)}0]`;

function withRoom(json: string, work = async (): Promise<void> => {}): Promise<void> {
  const request = { shared: new Map(), header: () => undefined } as unknown as GuardRequest;
  return beforeSignature(request, () => parseRoom(request, encodeUtf8(json))().then(work));
}

it('takes a million unbound values, and counts none inside a string', async () => {
  await withRoom(zeros(1_000_000));
  await withRoom(JSON.stringify([`"${zeros(1_000_001)}`]));
  for (const json of [zeros(1_000_001), `["\\"","\\\\",${zeros(1_000_000)}]`])
    await expect(withRoom(json)).rejects.toMatchObject({ code: 'body_too_large' });
});

it('counts the values against the budget until their request is decided', async () => {
  const json = zeros(1_000_000);
  const threeAtOnce = withRoom(json, () => withRoom(json, () => withRoom(json)));
  await expect(threeAtOnce).rejects.toMatchObject({ code: 'server_busy' });
  await withRoom(json, () => withRoom(json));
});
