import { byId, element, fill, onClick } from '../dom.js';
import { counted, resultTable, warningNote } from '../results.js';
import { download } from '../server.js';
import { keepFile, recallFile } from '../storage.js';
import { clock } from './figures.js';
import { Geometry } from './geometry.js';
import { inspect } from './inspector.js';
import { NetworkMap } from './map.js';
import { Run, solve } from './run.js';
import { Scale } from './scale.js';
import { listenForSearch } from './search.js';
import { symbolKey } from './symbols.js';
import { Timeline } from './timeline.js';

const downloads = [
  ['nodes-csv', 'network/csv?table=nodes', '-nodes.csv'],
  ['links-csv', 'network/csv?table=links', '-links.csv'],
  ['network-report', 'network/report', '.html'],
];

/** An .inp file: its run, its map and the element that is picked. */
export class NetworkView {
  /** @type {File | undefined} */
  #file;

  /** @type {import('./painter.js').Scene | null} */
  #scene = null;

  #running = new AbortController();
  #map = new NetworkMap(picked => this.#pick(picked));
  #timeline = new Timeline(() => this.#showTime());
  #menus = { nodes: byId('node-measure', HTMLSelectElement), links: byId('link-measure', HTMLSelectElement) };

  /** @type {(frame: number) => void} */
  #moveInspector = () => {};

  constructor() {
    listenForSearch(() => this.#scene?.run.model, picked => this.#visit(picked));
    Object.values(this.#menus).forEach(menu => menu.addEventListener('change', () => this.#recolor()));
    for (const [id, route, ending] of downloads) {
      onClick(id, () => this.#file && download(route, { name: this.#file.name, body: this.#file }, ending));
    }
  }

  /** Goes back to the file that was open before a reload. */
  async resume() {
    const kept = this.#file ? undefined : await recallFile();
    if (kept && !this.#file) {
      this.open(kept);
    }
  }

  /** @param {File} file */
  open(file) {
    this.#file = file;
    this.#scene = null;
    this.#running.abort();
    this.#timeline.stop();
    const { signal } = this.#running = new AbortController();
    byId('network-empty').hidden = byId('map-pane').hidden = true;
    byId('network-pane').hidden = false;
    byId('network-name').textContent = file.name;
    byId('network-status').textContent = 'Reading…';
    byId('search', HTMLFormElement).reset();
    byId('search-id').dispatchEvent(new Event('input'));
    fill(byId('element'));
    fill(byId('network-summary'));
    allowDownloads(false);
    this.#follow(file, signal).catch(error => signal.aborted || fail([error.message]));
  }

  /** @param {File} file @param {AbortSignal} signal */
  async #follow(file, signal) {
    await keepFile(file);
    for await (const { model, frame, ending, faults } of solve(file, signal)) {
      const run = this.#scene?.run;
      if (faults) {
        fail(faults);
      } else if (model) {
        this.#begin(new Run(model));
      } else if (run && frame) {
        run.frames.push(frame);
        this.#timeline.cover(run.frames);
        byId('network-status').textContent = `Solving… ${Math.floor(10 * frame.time / (run.model.duration || 1)) * 10} %`;
        if (run.frames.length === 1) {
          this.#recolor();
        }
      } else if (run && ending) {
        summarize(run.model, ending);
        this.#recolor();
        this.#pick(this.#scene?.picked ?? null);
      }
    }
  }

  /** @param {Run} run */
  #begin(run) {
    for (const group of /** @type {Group[]} */ (['nodes', 'links'])) {
      fill(this.#menus[group], ...run.model[group].measures.map(measure => new Option(measure.name)));
    }
    byId('map-pane').hidden = false;
    byId('clock').hidden = run.model.duration === 0;
    this.#scene = { run, geometry: new Geometry(run.model), scales: this.#scales(run), frame: 0, picked: null };
    this.#timeline.cover(run.frames);
    this.#pick(null);
  }

  /** @param {Run} run */
  #scales(run) {
    const scale = (/** @type {Group} */ group) => new Scale(run, group, this.#menus[group].selectedIndex);
    return { nodes: scale('nodes'), links: scale('links') };
  }

  #recolor() {
    if (this.#scene) {
      const { nodes, links } = this.#scene.scales = this.#scales(this.#scene.run);
      fill(byId('legend'), nodes.legend(), links.legend(), symbolKey());
      this.#showTime();
    }
  }

  /** @param {Picked | null} picked */
  #pick(picked) {
    if (this.#scene) {
      this.#scene.picked = picked;
      this.#moveInspector = inspect(this.#scene.run, picked, { seek: frame => this.#timeline.seek(frame), visit: to => this.#visit(to) });
      this.#showTime();
    }
  }

  /** @param {Picked} picked */
  #visit(picked) {
    this.#pick(picked);
    this.#map.goTo(picked);
  }

  #showTime() {
    if (this.#scene) {
      this.#scene.frame = this.#timeline.frame;
      this.#moveInspector(this.#scene.frame);
      this.#map.show(this.#scene);
    }
  }
}

/** @param {boolean} allowed */
function allowDownloads(allowed) {
  downloads.forEach(([id]) => byId(id).toggleAttribute('disabled', !allowed));
}

/** @param {string[]} faults */
function fail(faults) {
  byId('network-status').textContent = 'This file could not be solved. Mend it, and open it again.';
  fill(byId('network-summary'), ...faults.map(fault => element('p', { class: 'callout fault' }, fault)));
}

/** @param {NetworkModel} model @param {RunEnding} ending */
function summarize({ title, nodes, links, duration, notes }, { failure, warnings, tables }) {
  const size = `${counted(nodes.ids.length, 'node')} and ${counted(links.ids.length, 'link')}`;
  const state = failure ? 'stopped early' : duration > 0 ? `solved over ${clock(duration)}` : 'solved at steady state';
  fill(byId('network-status'), title && element('b', {}, title), `${size}, ${state}.`,
    failure && element('span', { class: 'callout fault' }, `No solution: ${failure}`));
  fill(byId('network-summary'),
    ...notes.map(note => element('p', { class: 'aside' }, note)), ...warnings.map(warningNote), ...tables.map(resultTable));
  allowDownloads(!failure);
}
