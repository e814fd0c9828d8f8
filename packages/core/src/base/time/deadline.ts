export const DEFAULT_TIMEOUT_MS = 5000;

/** Settles as `work` does, or rejects once `milliseconds` have passed. */
export function withDeadline<T>(milliseconds: number, work: () => T | PromiseLike<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const pending = Promise.resolve(work());
    let timer: ReturnType<typeof setTimeout> | 'settled' | undefined;
    const settle = (): void => {
      if (timer && timer !== 'settled') clearTimeout(timer);
      timer = 'settled';
    };
    pending.then(
      (value) => {
        settle();
        resolve(value);
      },
      (error: unknown) => {
        settle();
        reject(error);
      },
    );
    // Work that was done at once has settled by then, and needs no timer.
    Promise.resolve().then(() => {
      timer ??= setTimeout(() => reject(new Error(`No answer within ${milliseconds} ms.`)), milliseconds);
    });
  });
}
