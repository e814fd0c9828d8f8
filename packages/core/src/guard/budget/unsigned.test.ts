import { afterEach, expect, it, vi } from 'vitest';
import { platform } from '#platform';
import { bytes } from '../../../test/fixtures.ts';
import { SLICE } from '../../base/time/slices.ts';
import { hashData } from '../../pct/binding/bind.ts';
import { verifyBinding } from '../../pct/binding/verify.ts';
import { bindBody } from '../../pct/route/data.ts';
import { processBudget } from './budget.ts';
import { beforeSignature, readUnsigned } from './unsigned.ts';

const JSON_TYPE = 'application/json';
const CSV = 'text/csv; canon=rfc4180';
const STRANGERS = 16;

const numbers = (size) => bytes(`[${'1.0,'.repeat(size / 4)}0]`);
const rows = (size) => bytes('a,b\n'.repeat(size / 4));

afterEach(() => {
  vi.restoreAllMocks();
});

const inEnvelope = (request, body) => readUnsigned(request, body, () => {});

const verifier = { bind: (claims, received) => verifyBinding(claims, received, {}) };
const lookedUp = (request, _, claims) => bindBody(verifier, request, { token() {} }, {}, claims);

it.each([
  ['envelopes of its size', inEnvelope, numbers(SLICE), JSON_TYPE],
  ['smaller envelopes that take several slices', inEnvelope, numbers(SLICE / 2), JSON_TYPE],
  ['JSON for a token that is looked up', lookedUp, numbers(SLICE), JSON_TYPE],
  ['CSV for a token that is looked up', lookedUp, rows(SLICE), CSV],
])("a token holder's body does not wait for a crowd of strangers' %s", async (_, send, body, format) => {
  // With no rests, the whole crowd is let in.
  vi.spyOn(processBudget(), 'now').mockReturnValue(0);
  const claims = await hashData({ data: body, format });
  let served = 0;
  const crowd = Array.from({ length: STRANGERS }, async () => {
    const request = { shared: new Map(), header() {}, body: () => body, contentType: () => format };
    await beforeSignature(request, () => send(request, body, claims));
    served++;
  });
  await platform.nextTurn();
  await hashData({ data: numbers(SLICE), format: JSON_TYPE });
  const servedBefore = served;
  await Promise.all(crowd);
  expect(servedBefore).toBeLessThan(STRANGERS / 2);
  expect(processBudget().used).toBe(0);
});
