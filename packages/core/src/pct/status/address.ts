/** Segments that no URL parser, proxy or server can read as a way out of their folder. */
const PLAIN_PATH = /^(?:\/[\w~-][\w.:~-]*)+$/;

/** A `statusUrl` in its one spelling, with no slash at the end. */
export const baseOf = (statusUrl: string | URL): string => new URL(statusUrl).href.replace(/\/$/, '');

/** It compares text, so what is fetched is the very address that was judged. */
export const isUnder = (base: string, uri: string): boolean =>
  uri === base || (uri.startsWith(base) && PLAIN_PATH.test(uri.slice(base.length)));
