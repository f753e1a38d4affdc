import { byId, onClick } from '../dom.js';
import { clock } from './figures.js';

// Milliseconds: a run plays in about the first, with each time shown for between the other two.
const [playTime, briefest, longest] = [12_000, 50, 500];

/** The time slider and its Play button. */
export class Timeline {
  #slider = byId('time', HTMLInputElement);
  #timer = 0;

  /** @type {Frame[]} */
  #frames = [];

  /** @param {() => void} moved */
  constructor(moved) {
    this.moved = moved;
    this.#slider.addEventListener('input', () => this.seek(this.frame));
    onClick('play', () => this.#timer ? this.stop() : this.#play());
  }

  get frame() {
    return this.#slider.valueAsNumber;
  }

  /** @param {Frame[]} frames */
  cover(frames) {
    this.#frames = frames;
    this.#slider.max = String(Math.max(frames.length - 1, 0));
    this.#label();
  }

  /** @param {number} frame */
  seek(frame) {
    this.#slider.valueAsNumber = frame;
    this.#label();
    this.moved();
  }

  stop() {
    clearInterval(this.#timer);
    this.#timer = 0;
    byId('play').textContent = 'Play';
  }

  #play() {
    const pause = Math.min(Math.max(playTime / this.#frames.length, briefest), longest);
    this.#timer = setInterval(() => byId('network').hidden ? this.stop() : this.seek((this.frame + 1) % this.#frames.length), pause);
    byId('play').textContent = 'Pause';
  }

  #label() {
    const time = clock(this.#frames[this.frame]?.time ?? 0);
    byId('time-shown').textContent = time;
    this.#slider.setAttribute('aria-valuetext', time);
  }
}
