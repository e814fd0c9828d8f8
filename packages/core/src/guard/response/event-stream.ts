// What both ends of an event stream agree on.

export const EVENT_STREAM = 'text/event-stream';

/** The last line is this and the token. It is a comment, which other clients ignore. */
export const TOKEN_LINE = ': pct ';

/**
 * Names, before the first event, the token that will end the stream: `<pct_id>; hash=<algorithm>`. No token that the
 * handler writes or relays can then pass for the end.
 */
export const STREAM_HEADER = 'PCT-Stream';

export const LF = 0x0a;

export const isEventStream = (contentType: string | null | undefined): boolean =>
  /^\s*text\/event-stream\s*(?:;|$)/i.test(contentType ?? '');
