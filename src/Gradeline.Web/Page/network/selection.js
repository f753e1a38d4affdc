/** @type {Group[]} */
export const groups = ['nodes', 'links'];

/** The nodes and links that are selected, by ID and in the order of their choosing, so that they outlast an edit. */
export class Selection {
  /** @type {Set<string>} */ nodes = new Set();
  /** @type {Set<string>} */ links = new Set();

  /** @param {Partial<Record<Group, Iterable<string>>>} [ids] */
  constructor(ids = {}) {
    this.nodes = new Set(ids.nodes);
    this.links = new Set(ids.links);
  }

  get size() {
    return this.nodes.size + this.links.size;
  }

  /** @param {Selection} more */
  plus(more) {
    return new Selection({ nodes: [...this.nodes, ...more.nodes], links: [...this.links, ...more.links] });
  }

  /** @param {Group} group @param {string} id */
  toggled(group, id) {
    const changed = new Selection(this);
    if (!changed[group].delete(id)) {
      changed[group].add(id);
    }
    return changed;
  }

  /** Less what a run's network does not have. @param {import('./run.js').Run} run */
  within(run) {
    const kept = (/** @type {Group} */ group) => [...this[group]].filter(id => run.indexOf(group, id) !== undefined);
    return new Selection({ nodes: kept('nodes'), links: kept('links') });
  }

  /** @param {import('./run.js').Run} run @returns {Picked[]} */
  picked(run) {
    return groups.flatMap(group => [...this[group]].map(id => ({ group, index: run.indexOf(group, id) ?? -1 })))
      .filter(each => each.index >= 0);
  }
}
