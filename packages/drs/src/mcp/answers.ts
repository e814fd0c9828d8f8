import type { ResponseWatcher } from '@pctkit/core/guard';
import { decodeContent, isObject } from '@pctkit/core/internal';
import type { Message } from './protocol.ts';

type Reading = (text: string) => Promise<void> | undefined;

export interface Listener {
  /** Whether the messages in this JSON are worth a parse. */
  wants(text: string): boolean;
  onAnswer(answer: Message): Promise<void> | undefined;
  onEventId: Reading;
}

export function whenAll(work: (Promise<void> | undefined)[]): Promise<void> | undefined {
  return work.some(Boolean) ? Promise.all(work).then(() => {}) : undefined;
}

function messagesIn(text: string): Message[] {
  try {
    return [JSON.parse(text)].flat().filter(isObject);
  } catch {
    return [];
  }
}

/** A client has an event once it has the empty line after it. */
function eventWatcher(read: Reading, onEventId: Reading, maxSize: number): ResponseWatcher {
  const decoder = new TextDecoder();
  let line = '';
  let data = '';
  let wasReturn = false;
  let isTooLong = false;

  function endLine(): Promise<void> | undefined {
    const [ended, event] = [line, isTooLong ? '' : data];
    line = '';
    if (ended.startsWith('data:')) data += `${ended.slice('data:'.length)}\n`;
    const id = ended.startsWith('id:') && ended.slice('id:'.length).trim();
    if (id) return onEventId(id);
    if (ended !== '') return undefined;
    [data, isTooLong] = ['', false];
    return read(event);
  }

  return (chunk) => {
    const text = decoder.decode(chunk, { stream: true });
    const pieces = text.slice(wasReturn && text.startsWith('\n') ? 1 : 0).split(/\r\n|\r|\n/);
    if (text !== '') wasReturn = text.endsWith('\r');
    const work = pieces.map((piece, at) => {
      line += piece;
      if (line.length + data.length > maxSize) [line, data, isTooLong] = [':', '', true];
      return at < pieces.length - 1 ? endLine() : undefined;
    });
    return whenAll(work);
  };
}

/** A client has the body once it ends, or once it is as long as it was said to be. */
function bodyWatcher(read: Reading, maxSize: number): ResponseWatcher {
  let chunks: Uint8Array[] = [];
  let size = 0;
  let sizeRead = 0;
  return (chunk, isLast, header) => {
    size += chunk.length;
    if (size > maxSize) chunks = [];
    // A copy, since a writer may use its buffer again.
    else chunks.push(new Uint8Array(chunk));
    const isWhole = isLast || size === Number(header('content-length'));
    if (!isWhole || size > maxSize || size === sizeRead) return undefined;
    sizeRead = size;

    const body = new Uint8Array(size);
    let at = 0;
    for (const each of chunks) {
      body.set(each, at);
      at += each.length;
    }
    const readBytes = (bytes: Uint8Array) => read(new TextDecoder().decode(bytes));
    const encoding = header('content-encoding');
    // `fetch()` decodes a body and keeps the header.
    return encoding
      ? decodeContent(body, encoding, maxSize).then(readBytes, () => readBytes(body))
      : readBytes(body);
  };
}

/**
 * Gives `listener` the messages and event ids of a JSON or event-stream response, before the client can have
 * them. A message over `maxSize` is passed by.
 */
export function answerWatcher({ wants, onAnswer, onEventId }: Listener, maxSize: number): ResponseWatcher {
  const read: Reading = (text) => (wants(text) ? whenAll(messagesIn(text).map(onAnswer)) : undefined);
  let watcher: ResponseWatcher | undefined;
  return (chunk, isLast, header) => {
    watcher ??= /^text\/event-stream/i.test(header('content-type') ?? '')
      ? eventWatcher(read, onEventId, maxSize)
      : bodyWatcher(read, maxSize);
    return watcher(chunk, isLast, header);
  };
}
