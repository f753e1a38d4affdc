import { ask } from '../../server.js';

const prefixLength = 12;

/**
 * The records of a reply, as they come: each is JSON, or else `{ time, bytes }`. `RunRecords.cs` has the format.
 * @param {string} route
 * @param {string | Blob} body
 * @param {AbortSignal} [signal]
 * @returns {AsyncGenerator<any, void>}
 */
export async function* records(route, body, signal) {
  const reader = (await ask(route, body, signal)).body?.getReader();
  let spare = new Uint8Array();
  const take = async (/** @type {number} */ length) => {
    const bytes = new Uint8Array(length);
    for (let filled = 0; filled < length;) {
      const chunk = spare.length > 0 ? spare : (await reader?.read().catch(() => undefined))?.value;
      signal?.throwIfAborted();
      if (!chunk) {
        throw new Error('Gradeline stopped before it had answered.');
      }
      const used = Math.min(chunk.length, length - filled);
      bytes.set(chunk.subarray(0, used), filled);
      spare = chunk.subarray(used);
      filled += used;
    }
    return bytes.buffer;
  };

  for (;;) {
    const [isFrame, length, time] = new Uint32Array(await take(prefixLength));
    const bytes = await take(length);
    const record = isFrame ? { time, bytes } : JSON.parse(new TextDecoder().decode(bytes));
    signal?.throwIfAborted();
    if (record.isOver) {
      return;
    }
    yield record;
  }
}
