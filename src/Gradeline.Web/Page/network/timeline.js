import { byId, onClick } from '../dom.js';
import { clock } from './figures.js';

// Milliseconds: a run plays in about the first, with each time shown for between the other two.
const [playTime, briefest, longest] = [12_000, 50, 500];

/** The time slider and its Play button. */
export class Timeline {
  #slider = byId('time', HTMLInputElement);
  #timer = 0;

  /** @param {import('./session.js').Session} session */
  constructor(session) {
    this.session = session;
    this.#slider.addEventListener('input', () => session.seek(this.#slider.valueAsNumber));
    onClick('play', () => this.#timer ? this.#stop() : this.#play());
    session.on(['opened'], () => this.#stop());
    session.on(['run', 'results', 'time'], () => this.#follow());
  }

  get #count() {
    return this.session.run?.frames.length ?? 0;
  }

  // The time stays where it was through an edit, unless the new run ends before it.
  #follow() {
    const { run, frame } = this.session;
    if (run?.ending && frame > 0 && frame >= this.#count) {
      this.session.seek(Math.max(this.#count - 1, 0));
      return;
    }
    byId('clock').hidden = !run?.model.duration;
    this.#slider.max = String(Math.max(this.#count - 1, frame));
    this.#slider.valueAsNumber = frame;
    const time = run?.frames[frame] ? clock(run.frames[frame].time) : '–';
    byId('time-shown').textContent = time;
    this.#slider.setAttribute('aria-valuetext', time);
  }

  #stop() {
    clearInterval(this.#timer);
    this.#timer = 0;
    byId('play').textContent = 'Play';
  }

  #play() {
    const pause = Math.min(Math.max(playTime / this.#count, briefest), longest);
    const next = () => this.session.seek((this.session.frame + 1) % Math.max(this.#count, 1));
    this.#timer = setInterval(() => byId('network').hidden ? this.#stop() : next(), pause);
    byId('play').textContent = 'Pause';
  }
}
