import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** A server on loopback for the length of one test. Resolves to its origin. */
export async function serve(listener) {
  const server = createServer({ keepAliveTimeout: 0 }, listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** A server that keeps each request it gets in `seen`. `begun` counts them from their first line. */
export async function receiver(answer = (_request, res) => res.end('ok')) {
  const server = { seen: [], begun: 0 };
  server.origin = await serve(async (req, res) => {
    server.begun++;
    const bytes = await buffer(req);
    const request = { method: req.method, url: req.url, headers: req.headers, bytes, text: bytes.toString() };
    server.seen.push(request);
    await answer(request, res);
  });
  return server;
}

export const WORDS = ['Rest ', 'and ', 'fluids.'];
export const ANSWER = WORDS.join('');

const completion = (object, choice) => ({
  id: 'c1',
  object,
  created: 1,
  model: 'm',
  choices: [{ index: 0, ...choice }],
});
const chunk = (delta, finish_reason = null) =>
  `data: ${JSON.stringify(completion('chat.completion.chunk', { delta, finish_reason }))}\n\n`;

const message = (content) => ({
  id: 'm1',
  type: 'message',
  role: 'assistant',
  model: 'm',
  content,
  usage: { input_tokens: 1, output_tokens: 3 },
});
const event = (type, rest = {}) => `event: ${type}\ndata: ${JSON.stringify({ type, ...rest })}\n\n`;

const FORMATS = {
  '/v1/chat/completions': {
    whole: completion('chat.completion', {
      message: { role: 'assistant', content: ANSWER },
      finish_reason: 'stop',
    }),
    start: '',
    word: (content) => chunk({ role: 'assistant', content }),
    end: `${chunk({}, 'stop')}data: [DONE]\n\n`,
  },
  '/v1/messages': {
    whole: message([{ type: 'text', text: ANSWER }]),
    start:
      event('message_start', { message: message([]) }) +
      event('content_block_start', { index: 0, content_block: { type: 'text', text: '' } }),
    word: (text) => event('content_block_delta', { index: 0, delta: { type: 'text_delta', text } }),
    end: event('content_block_stop', { index: 0 }) + event('message_stop'),
  },
};

/** A stand-in for a model, in OpenAI's format and Anthropic's. A stream does not end before `mayEnd` resolves. */
export const modelServer = (mayEnd?) =>
  receiver(async ({ url, text }, res) => {
    const { whole, start, word, end } = FORMATS[url];
    if (!JSON.parse(text).stream)
      return res.setHeader('content-type', 'application/json').end(JSON.stringify(whole));
    res.setHeader('content-type', 'text/event-stream').write(start);
    for (const each of WORDS) res.write(word(each));
    await mayEnd;
    res.end(end);
  });

export const redirecting = (status, location) =>
  receiver(({ url }, res) => res.writeHead(status, { location: location + url }).end());
