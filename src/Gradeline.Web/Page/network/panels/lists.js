import { byId, element, fill } from '../../dom.js';
import { Forms } from './forms.js';

/** The patterns or the curves: a menu of them, and the form of the one that is chosen. */
export class ListPanel {
  #chosen = '';

  /** @param {import('../session.js').Session} session @param {TableGroup} group */
  constructor(session, group) {
    this.session = session;
    this.group = group;
    const noun = group.slice(0, -1);
    const host = element('div');
    const choose = (/** @type {string} */ id) => {
      this.#chosen = id;
    };
    this.forms = new Forms(session, host, (_, __, id) => choose(id));
    this.menu = element('select', {
      'aria-label': `Which ${noun}`,
      'change': () => {
        choose(this.menu.value);
        this.show();
      },
    });
    this.remove = element('button', {
      click: () => session.draw({ action: 'remove', [group]: [this.#chosen] }, `Delete ${noun} ${this.#chosen}`),
    }, 'Delete');
    const add = () => session.edit({ action: 'table', group }, `Add a ${noun}`, run => choose(run.model.made?.id ?? ''));
    fill(byId(`${group}-panel`),
      element('div', { class: 'chooser' }, this.menu, element('button', { click: add }, `New ${noun}`), this.remove),
      host);
  }

  show() {
    const ids = this.session.run?.model[this.group] ?? [];
    this.#chosen = ids.includes(this.#chosen) ? this.#chosen : ids[0] ?? '';
    fill(this.menu, ...ids.map(id => new Option(id, id, false, id === this.#chosen)));
    this.menu.disabled = this.remove.disabled = ids.length === 0;
    void this.forms.show(ids.length > 0 ? [{ group: this.group, ids: [this.#chosen] }] : []);
  }
}
