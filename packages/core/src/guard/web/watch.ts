import { asBytes, encodeUtf8, NO_BYTES } from '../../base/bytes/view.ts';
import type { ResponseWatcher } from '../contract.ts';

/** The same response, each chunk of which leaves once `watcher` has done with it. */
export async function watchWebResponse(response: Response, watcher: ResponseWatcher): Promise<Response> {
  const header = (name: string): string | undefined => response.headers.get(name) ?? undefined;
  if (!response.body) {
    await watcher(NO_BYTES, true, header);
    return response;
  }
  const watched = new TransformStream<Uint8Array, Uint8Array>({
    async transform(given, controller) {
      // Some servers let a handler enqueue strings.
      const chunk = asBytes(given) ?? encodeUtf8(String(given));
      await watcher(chunk, false, header);
      controller.enqueue(chunk);
    },
    flush: () => watcher(NO_BYTES, true, header),
  });
  return new Response(response.body.pipeThrough(watched), response);
}
