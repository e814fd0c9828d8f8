/** Follows no redirect unless `init` asks: one would carry data and credentials to a host that the caller never named. */
export const redirectOf = (request: Request, init: RequestInit | undefined): Request['redirect'] =>
  init?.redirect ?? (request.redirect === 'follow' ? 'manual' : request.redirect);
