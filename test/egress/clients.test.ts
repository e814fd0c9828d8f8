import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import Anthropic from '@anthropic-ai/sdk';
import { generateText, streamText } from 'ai';
import OpenAI from 'openai';
import { describe, expect, test, vi } from 'vitest';
import { ANSWER, modelServer, redirecting } from './servers.ts';
import { ABROAD, HOME, outage, setting } from './setting.ts';

const apiKey = 'key-of-the-first-origin';
const prompt = { model: 'triage', max_tokens: 9, messages: [{ role: 'user', content: 'A cough?' }] };

const openai = (origin, fetch) => new OpenAI({ baseURL: `${origin}/v1`, apiKey, fetch }).chat.completions;
const anthropic = (origin, fetch) => new Anthropic({ baseURL: origin, apiKey, fetch }).messages;
const ai = (origin, fetch) => ({
  model: createOpenAICompatible({ name: 'loopback', baseURL: `${origin}/v1`, apiKey, fetch })(prompt.model),
  messages: prompt.messages,
});

/** Each client with its default retries, as the words of its answer. */
const CLIENTS = {
  async *openai(...way) {
    yield (await openai(...way).create(prompt)).choices[0].message.content;
  },
  async *'openai, streamed'(...way) {
    for await (const { choices } of await openai(...way).create({ ...prompt, stream: true }))
      yield choices[0].delta.content ?? '';
  },
  async *anthropic(...way) {
    yield (await anthropic(...way).create(prompt)).content[0].text;
  },
  async *'anthropic, streamed'(...way) {
    for await (const { delta } of await anthropic(...way).create({ ...prompt, stream: true }))
      if (delta?.text) yield delta.text;
  },
  async *ai(...way) {
    yield (await generateText(ai(...way))).text;
  },
  async *'ai, streamed'(...way) {
    for await (const part of streamText({ ...ai(...way), onError() {} }).fullStream) {
      if (part.type === 'error') throw part.error;
      if (part.type === 'text-delta') yield part.text;
    }
  },
};

describe.each(Object.entries(CLIENTS))('%s', (_name, client) => {
  async function answer(origin, fetch, onWord = () => {}) {
    let text = '';
    for await (const word of client(origin, fetch)) {
      text += word;
      onWord();
    }
    return text;
  }

  test('reaches a permitted model, and gets its words before their stream ends', async () => {
    const firstWord = Promise.withResolvers();
    const { origin, seen } = await modelServer(firstWord.promise);
    const model = async (request) => (await request.json()).model;
    const { egress, verified, outward } = await setting({ [origin]: { ...HOME, model } });
    const text = await egress.holding([await verified()], () =>
      answer(origin, egress.fetch, firstWord.resolve),
    );
    expect(text).toBe(ANSWER);
    expect(seen.map(({ text }) => JSON.parse(text).messages)).toEqual([prompt.messages]);
    expect(JSON.stringify(seen[0].headers)).toContain(apiKey);
    expect(await outward()).toMatchObject([{ decision: 'ALLOW', details: { model: 'triage' } }]);
  });

  test.each([
    ['region_not_allowed', ABROAD, () => {}],
    ['token_expired', HOME, ({ clock }) => clock.advance(7200)],
    ['store_unavailable', HOME, ({ store }) => Object.assign(store, { append: outage, appendMany: outage })],
  ])('reports %s, sends nothing and does not retry', async (code, destination, befall) => {
    const server = await modelServer();
    const service = await setting({ [server.origin]: destination }, { onDecision() {} });
    const fetch = vi.fn(service.egress.fetchFor([await service.verified()]));
    befall(service);
    await expect(answer(server.origin, fetch)).rejects.toThrow(code);
    expect([fetch.mock.calls.length, server.begun]).toEqual([1, 0]);
  });

  test('follows a redirect only where the data may go, and without its key', async () => {
    const [near, far] = [await modelServer(), await modelServer()];
    const [toNear, toFar] = [await redirecting(307, near.origin), await redirecting(307, far.origin)];
    const listed = { [near.origin]: HOME, [far.origin]: ABROAD, [toNear.origin]: HOME, [toFar.origin]: HOME };
    const { egress, verified } = await setting(listed);
    const fetch = egress.fetchFor([await verified()]);
    expect(await answer(toNear.origin, fetch)).toBe(ANSWER);
    expect(JSON.stringify(near.seen[0].headers)).not.toContain(apiKey);
    await expect(answer(toFar.origin, fetch)).rejects.toThrow('region_not_allowed');
    expect([toFar.begun, far.begun]).toEqual([1, 0]);
  });
});

test("a refusal's code is where each client keeps its provider's", async () => {
  const { origin } = await modelServer();
  const { fetch } = (await setting({ [origin]: HOME })).egress;
  const code = 'nothing_held';
  await expect(openai(origin, fetch).create(prompt)).rejects.toMatchObject({ status: 403, code });
  await expect(anthropic(origin, fetch).create(prompt)).rejects.toMatchObject({ status: 403, type: code });
  await expect(generateText(ai(origin, fetch))).rejects.toMatchObject({
    statusCode: 403,
    data: { error: { code } },
  });
});
