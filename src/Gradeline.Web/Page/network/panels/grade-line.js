import { byId, element, fill, shape } from '../../dom.js';
import { asOpened } from '../baseline.js';
import { clock } from '../figures.js';
import { plot, range } from './chart.js';

const lettering = 6.2;

/** The head and the ground along the shortest way through some nodes, at the time shown and over the run. */
export class GradeLine {
  /** The links that it follows, for the map to show. @type {number[]} */
  links = [];

  /** @type {string[]} */
  #stops = [];

  /** @type {(MapPath & { run: unknown }) | null} */
  #path = null;

  #host = byId('grade-line');
  #asking = new AbortController();
  #isShown = false;

  /** @param {import('../session.js').Session} session @param {() => void} changed */
  constructor(session, changed) {
    this.session = session;
    this.changed = changed;
    session.on(['opened'], () => this.#stops.splice(0));
    session.on(['run'], () => this.#find());
    session.on(['selection'], () => this.#isShown && this.#takeStops() && this.#find());
    session.on(['results'], () => session.run?.ending && this.#draw());
    session.on(['time'], () => this.#draw());
    new ResizeObserver(() => this.#draw()).observe(this.#host);
  }

  /** @param {boolean} isShown */
  show(isShown) {
    this.#isShown = isShown;
    this.#takeStops();
    void this.#find();
  }

  // One element may be selected and changed while the line stays. A whole district is no list of stops.
  #takeStops() {
    const { nodes, links } = this.session.selection;
    const areStops = nodes.size > 1 && nodes.size <= 20 && links.size === 0;
    this.#stops = areStops ? [...nodes] : this.#stops;
    return areStops;
  }

  async #find() {
    const { work, run } = this.session;
    this.#asking.abort();
    const { signal } = this.#asking = new AbortController();
    const nodes = this.#stops.filter(id => run?.indexOf('nodes', id) !== undefined);
    let message = 'Click a node, then Shift+click another. More nodes lead the line through each in turn.';
    this.#path = null;
    this.links = [];
    try {
      this.#path = this.#isShown && nodes.length > 1 ? { ...await work?.answer('path', { nodes, edits: run?.edits }, signal), run } : null;
    } catch (error) {
      message = `There is no grade line: ${/** @type {Error} */ (error).message}.`;
    }
    if (!signal.aborted) {
      this.links = this.#path?.links ?? [];
      fill(this.#host, element('p', { class: 'aside' }, message));
      this.#draw();
      this.changed();
    }
  }

  #draw() {
    const { run, frame, baseline } = this.session;
    const head = run?.layer('nodes', 'head');
    if (!run || !head || this.#path?.run !== run || this.#host.clientWidth === 0) {
      return;
    }

    // A case's bare resistances have no lengths, so their nodes are evenly spaced.
    const { nodes, distances, unit } = this.#path;
    const hasLength = distances[distances.length - 1] > 0;
    const x = hasLength ? distances : nodes.map((_, i) => i);
    const along = (/** @type {ArrayLike<number>} */ values) => nodes.map(node => values[node] ?? NaN);
    const heads = run.frames.map((_, each) => along(head.values(each)));
    const extreme = (/** @type {number} */ which) =>
      nodes.map((_, i) => heads.some(row => Number.isFinite(row[i])) ? range(heads.map(row => row[i]))[which] : NaN);
    const ground = along(run.layer('nodes', 'elevation')?.values(0) ?? []);
    const opened = asOpened(head, run, baseline);
    const now = heads[frame] ?? along([]);
    const when = heads.length > 1 && run.frames[frame] ? ` at ${clock(run.frames[frame].time)}` : '';
    const lines = [
      { x, y: ground, style: 'ground', name: 'elevation' },
      ...heads.length > 1 ? ['lowest and highest', ''].map((name, which) => ({ x, y: extreme(which), style: 'extreme', name })) : [],
      ...opened ? [{ x, y: nodes.map(node => opened(frame, node)), style: 'before', name: 'as opened' }] : [],
      { x, y: now, style: 'series', name: `head${when}` },
    ];

    const { ids } = run.model.nodes;
    const title = `Grade line from ${ids[nodes[0]]} to ${ids[nodes[nodes.length - 1]]}`;
    const chart = plot(lines, { label: title, width: this.#host.clientWidth - 32, height: Math.max(this.#host.clientHeight - 34, 90) });
    let taken = -Infinity;
    nodes.forEach((node, i) => {
      const [across, down] = [chart.x(x[i]), chart.y(ground[i])];
      const width = lettering * ids[node].length;
      const left = i === 0 ? across : Math.min(across - width / 2, this.#host.clientWidth - 34 - width);
      if (left > taken + 6) {
        taken = left + width;
        chart.drawing.append(
          shape('line', { class: 'grid', x1: across, x2: across, y1: down, y2: Number.isNaN(now[i]) ? down : chart.y(now[i]) }),
          shape('text', { class: 'name', x: left, y: down + (down > chart.bottom - 16 ? -6 : 13) }, ids[node]));
      }
    });
    fill(this.#host,
      element('p', { class: 'keys' }, element('b', {}, title),
        `${head.unit}, against ${hasLength ? `${unit} along the pipes` : 'nodes in order'}`,
        ...lines.toReversed().filter(line => line.name).map(({ name, style }) => element('span', {},
          shape('svg', { 'class': 'chart', 'viewBox': '0 0 22 8', 'aria-hidden': 'true' }, shape('path', { class: style, d: 'M1 4H21' })),
          name))),
      chart.drawing);
  }
}
