import type { RequestListener } from 'node:http';
import express from 'express';

export interface Model {
  /** The base URL of an API in the format of OpenAI's. */
  url: string;
  name: string;
  key: string;
  /** The country that it runs in. */
  region: string;
}

/** Not a model: it streams back the notes that it was given, a word at a time. Each prompt is added to `prompts`. */
export const standIn = (prompts: string[]): RequestListener =>
  express().post('/chat/completions', express.json(), (req, res) => {
    const [{ content: prompt }] = (req.body as { messages: [{ content: string }] }).messages;
    prompts.push(prompt);
    const notes = prompt.split('\n').slice(1);
    const answer = `A stand-in read ${notes.length} notes. ${notes.map((note) => JSON.parse(note).text).join(' ')}`;
    res.type('text/event-stream');
    for (const content of answer.split(/(?= )/))
      res.write(`data: ${JSON.stringify({ choices: [{ index: 0, delta: { content } }] })}\n\n`);
    res.end('data: [DONE]\n\n');
  });

/** The model that `MODEL_URL` names, if it is set. It is taken to be in the United Kingdom. */
export function ownModel({ MODEL_URL, MODEL_NAME, MODEL_KEY }: NodeJS.ProcessEnv): Model | undefined {
  if (!MODEL_URL) return undefined;
  if (!MODEL_NAME) throw new Error('MODEL_URL is set, so set MODEL_NAME too.');
  return { url: MODEL_URL, name: MODEL_NAME, key: MODEL_KEY || 'none', region: 'GB' };
}
