interface RuntimeEnv {
  /** @hono/node-server */
  incoming?: { originalUrl?: string; url?: string };
}

/** The URL that the caller asked for. Mounting an app cuts a prefix from its `Request`, but Node's own keeps it. */
export function sentUrl(request: Request, env: unknown): string {
  const { incoming } = Object(env) as RuntimeEnv;
  const path = incoming?.originalUrl ?? incoming?.url;
  return path?.startsWith('/') ? new URL(request.url).origin + path : request.url;
}
