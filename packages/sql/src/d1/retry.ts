/** What Cloudflare's list of D1 errors says to retry. An overloaded database is not helped by more calls. */
const TRANSIENT = [
  'Network connection lost',
  'storage caused object to be reset',
  'reset because its code was updated',
  'Cannot resolve D1 DB due to transient issue',
  'Replica disconnected from primary',
  "Can't read from request stream because client disconnected",
];

/** Together they stay well inside a verifier's time limit. */
const LONGEST_PAUSES_MS = [50, 200, 800];

function isTransient(error: unknown): boolean {
  const text = `${error} ${Object(error).cause}`;
  return TRANSIENT.some((known) => text.includes(known));
}

/** A try that failed may have committed, or may yet, so `attempt` must be safe to repeat. */
export async function retrying<T>(attempt: (isRepeat: boolean) => Promise<T>): Promise<T> {
  for (let failures = 0; ; failures++) {
    try {
      return await attempt(failures > 0);
    } catch (error) {
      const longest = LONGEST_PAUSES_MS[failures];
      if (longest === undefined || !isTransient(error)) throw error;
      await new Promise((resolve) => setTimeout(resolve, (longest * (1 + Math.random())) / 2));
    }
  }
}
