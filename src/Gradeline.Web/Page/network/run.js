import { ask } from '../server.js';

const prefixLength = 12;

/** A network's results, as far as they have come. */
export class Run {
  /** @type {Frame[]} */
  frames = [];

  /** @param {NetworkModel} model */
  constructor(model) {
    this.model = model;
  }

  /**
   * One measure of every node or link. Past the links' last measure come their statuses.
   * @param {number} frame
   * @param {Group} group
   * @param {number} measure
   */
  values(frame, group, measure) {
    const { nodes } = this.model;
    const count = this.model[group].ids.length;
    const start = (group === 'links' ? nodes.ids.length * nodes.measures.length : 0) + measure * count;
    return this.frames[frame]?.values.subarray(start, start + count) ?? new Float32Array(count).fill(NaN);
  }

  /** 0 for a link that is closed, 1 open and 2 active. @param {number} frame */
  statuses(frame) {
    return this.values(frame, 'links', this.model.links.measures.length);
  }

  /** @param {Picked} picked @param {number} measure */
  series({ group, index }, measure) {
    return this.frames.map((_, frame) => this.values(frame, group, measure)[index]);
  }
}

/**
 * Solves a file, and gives its model, then its frames, then its ending. `NetworkRoutes.cs` has the format.
 * @param {File} file
 * @param {AbortSignal} signal
 * @returns {AsyncGenerator<{ model?: NetworkModel, frame?: Frame, ending?: RunEnding, faults?: string[] }>}
 */
export async function* solve(file, signal) {
  const reader = (await ask(`network/run?name=${encodeURIComponent(file.name)}`, file, signal)).body?.getReader();
  let spare = new Uint8Array();
  const take = async (/** @type {number} */ length) => {
    const bytes = new Uint8Array(length);
    for (let filled = 0; filled < length;) {
      const chunk = spare.length > 0 ? spare : (await reader?.read().catch(() => undefined))?.value;
      if (!chunk) {
        throw new Error('Gradeline stopped before the run was over.');
      }
      const used = Math.min(chunk.length, length - filled);
      bytes.set(chunk.subarray(0, used), filled);
      spare = chunk.subarray(used);
      filled += used;
    }
    return bytes.buffer;
  };

  for (let isOver = false; !isOver;) {
    const [isFrame, length, time] = new Uint32Array(await take(prefixLength));
    const body = await take(length);
    const record = isFrame ? { frame: { time, values: new Float32Array(body) } } : JSON.parse(new TextDecoder().decode(body));
    signal.throwIfAborted();
    yield record;
    isOver = 'ending' in record || 'faults' in record;
  }
}
