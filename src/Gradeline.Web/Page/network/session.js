import { pressEnded } from '../case/press.js';
import { notify } from '../dom.js';
import { complain } from '../server.js';
import { Run } from './run.js';
import { Selection } from './selection.js';

/**
 * What a session tells of. `opened`: another network. `run`: another version of it is to be shown. `results`: more has come of that
 * version's run, of the run as opened, or of a study. `status`: the solving or the list of edits has moved on.
 * @typedef {'opened' | 'run' | 'results' | 'status' | 'selection' | 'time'} News
 */

// Milliseconds for which the old picture stays while a new run comes in, so that its colors do not blink. A changed shape cannot wait.
const patience = { values: 900, shape: 80 };

/** The network that this tab has open: its edits in order, its latest run, and what is selected. Every part of the view follows it. */
export class Session {
  /** @type {import('./work/work.js').Work | null} */
  work = null;

  /** The one that is shown. @type {Run | null} */
  run = null;

  /** That of the file as opened, once it is over. @type {Run | null} */
  baseline = null;

  /** @type {MapStudy | null} */
  study = null;

  /** Why the network cannot be shown at all. @type {string[]} */
  faults = [];

  selection = new Selection();
  frame = 0;

  /** @type {Map<News, (() => void)[]>} */
  #listeners = new Map();

  /** What is to be done when the next run is shown. @type {((run: Run) => void)[]} */
  #whenShown = [];

  /** The latest, which may not be shown yet. @type {Run | null} */
  #coming = null;

  #queue = Promise.resolve();
  #waiting = 0;
  #running = new AbortController();
  #closing = new AbortController();

  /** Whether what is shown is not yet the answer to the last edit. */
  get isBusy() {
    return this.#waiting > 0 || this.#coming !== this.run || this.run?.ending === null;
  }

  /** Whether an edit has yet to be accepted and kept. */
  get isEditing() {
    return this.#waiting > 0;
  }

  /** @param {News[]} news @param {() => void} listener */
  on(news, listener) {
    news.forEach(each => this.#listeners.set(each, [...this.#listeners.get(each) ?? [], listener]));
  }

  /** @param {News} news */
  tell(news) {
    this.#listeners.get(news)?.forEach(listener => listener());
  }

  /** @param {import('./work/work.js').Work} work */
  open(work) {
    void this.work?.close();
    this.#closing.abort();
    this.#closing = new AbortController();
    this.work = work;
    this.run = this.#coming = this.baseline = this.study = null;
    this.#whenShown = [];
    this.faults = [];
    this.selection = new Selection();
    this.frame = 0;
    this.tell('opened');
    void this.#solveAsItStands(0);
  }

  /** @param {Selection} selection */
  select(selection) {
    this.selection = selection;
    this.tell('selection');
  }

  /** @param {number} frame */
  seek(frame) {
    this.frame = frame;
    this.tell('time');
  }

  /**
   * Edits are tried in order, and one joins the work only once it is accepted. Gives why it was not, or nothing.
   * @param {MapEdit} edit
   * @param {string} label What it does, for the list of changes.
   * @param {(run: Run) => void} [whenShown]
   */
  edit(edit, label, whenShown) {
    return this.#inTurn(async work => {
      const wait = edit.action === 'set' || edit.action === 'rename' ? patience.values : patience.shape;
      const faults = await this.#solve(work, [...work.edits, edit], wait);
      if (faults.length === 0) {
        this.#whenShown.push(...whenShown ? [whenShown] : []);
        await work.change({ steps: [...work.record.steps, { edit, label }], undone: [] });
      }
      return faults;
    });
  }

  /** For an edit that has no field to show its faults at. It selects what it makes. @param {MapEdit} edit @param {string} label */
  async draw(edit, label) {
    const faults = await this.edit(edit, label, ({ model: { made } }) => {
      if (made && (edit.action === 'node' || edit.action === 'link')) {
        this.selection = new Selection({ [made.group]: [made.id] });
      }
    });
    notify(faults.length > 0 ? `That cannot be done: ${faults.join('\n')}` : '');
    return faults.length === 0;
  }

  /** Undoes so many steps, or with a negative count does them again. @param {number} count */
  undo(count) {
    void this.#inTurn(async work => {
      const all = [...work.record.steps, ...work.record.undone];
      const kept = Math.min(Math.max(work.record.steps.length - count, 0), all.length);
      await work.change({ steps: all.slice(0, kept), undone: all.slice(kept) });
      return [];
    });
    void this.#solveAsItStands(patience.values);
  }

  /** The work, once every edit so far has been tried. A field that is being typed in is taken as it stands. */
  async settled() {
    const field = document.activeElement;
    if (field instanceof HTMLElement && field.matches('#network :is(input, textarea)')) {
      field.blur();
      field.focus();
    }
    await this.#queue;
    return this.work;
  }

  /** The run of the last edit that was accepted, which is shown at once if it is not yet. */
  latest() {
    if (this.#coming) {
      this.#show(this.#coming);
    }
    return this.run;
  }

  /** @param {number} wait */
  async #solveAsItStands(wait) {
    const { work } = this;
    const faults = await this.#inTurn(each => this.#solve(each, each.edits, wait));
    if (work === this.work) {
      this.faults = faults;
      this.tell('status');
    }
  }

  /** @param {(work: import('./work/work.js').Work) => Promise<string[]>} task */
  #inTurn(task) {
    const { work } = this;
    this.#waiting++;
    this.tell('status');
    const done = this.#queue
      .then(() => work && work === this.work ? task(work) : [])
      .catch(error => error.name === 'AbortError' ? [] : [String(error.message)]);
    this.#queue = done.then(() => {
      this.#waiting--;
      this.tell('status');
    }).catch(complain);
    return done;
  }

  /**
   * Returns once the edits are accepted or refused. The run goes on after that, in place of any other.
   * @param {import('./work/work.js').Work} work
   * @param {MapEdit[]} edits
   * @param {number} wait
   * @returns {Promise<string[]>}
   */
  async #solve(work, edits, wait) {
    const start = performance.now();
    const running = new AbortController();
    const signal = AbortSignal.any([running.signal, this.#closing.signal]);
    const stream = work.ask('run', { edits }, signal);
    const { faults, model } = (await stream.next()).value;
    if (faults) {
      return faults;
    }

    this.#running.abort();
    this.#running = running;
    const run = this.#coming = new Run(model, edits);
    const timer = setTimeout(() => pressEnded().then(() => signal.aborted || this.#show(run)), wait);
    fill(run, stream, () => run === this.run && this.tell('results')).then(pressEnded).then(() => {
      clearTimeout(timer);
      signal.throwIfAborted();
      this.baseline ??= edits.length === 0 ? run : null;
      if (run === this.run) {
        this.tell('results');
        this.tell('status');
      } else {
        this.#show(run);
      }

      // For a browser's performance tools. The map is drawn in the next frame, and a timer set there runs once that is done.
      requestAnimationFrame(() => setTimeout(() => performance.measure('edit to picture', { start })));
      return this.#solveAsOpened(work, signal);
    }).catch(complain);
    return [];
  }

  /** After a reload, the file as opened has not been run yet. @param {import('./work/work.js').Work} work @param {AbortSignal} signal */
  async #solveAsOpened(work, signal) {
    if (!this.baseline && work.file.size > 0) {
      const stream = work.ask('run', { edits: [] }, signal);
      const run = new Run((await stream.next()).value.model, []);
      await fill(run, stream, () => {});
      this.baseline = run;
      this.tell('results');
    }
  }

  /** @param {Run} run */
  #show(run) {
    if (run === this.run) {
      return;
    }
    this.run = run;
    this.study = null;
    this.faults = [];
    this.#whenShown.splice(0).forEach(action => action(run));
    this.selection = this.selection.within(run);
    this.tell('run');
    this.tell('status');
  }
}

/**
 * Reads the rest of a run. One that breaks off ends there, and says so.
 * @param {Run} run
 * @param {AsyncGenerator<any>} stream
 * @param {() => void} grew
 */
async function fill(run, stream, grew) {
  try {
    for await (const { time, bytes, ending } of stream) {
      if (bytes) {
        run.frames.push({ time, values: new Float32Array(bytes) });
        grew();
      } else if (ending) {
        run.end(ending);
      }
    }
  } catch (error) {
    if (!(error instanceof Error) || error.name === 'AbortError') {
      throw error;
    }
    run.end({ failure: null, faults: [error.message], answers: [], warnings: [], tables: [], layers: [] });
  }
}
