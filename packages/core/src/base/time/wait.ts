/** Resolves as `work` does, and says whether it had to wait for the outside world, which may have changed meanwhile. */
export async function notingWait<T>(
  work: () => T | PromiseLike<T>,
): Promise<{ value: T; hasWaited: boolean }> {
  let hasWaited = false;
  const timer = setTimeout(() => {
    hasWaited = true;
  });
  try {
    const value = await work();
    return { value, hasWaited };
  } finally {
    clearTimeout(timer);
  }
}
