// Tab goes from value to value. The units, menus and buttons of a group join it only while the user is among them, and each group has
// one stop that leads there.
import { element } from '../dom.js';

// What Tab always stops at. An ID is set once and then left, so it is not among them.
const values = [
  '.field:not(.head > .field) .control > :first-child', '.of-part > .adders > :first-child', '.more', '.doubt button', '.written button',
].join();
const groups = '.card, #form > .part';

/** The stop that leads to the rest of a group. It is seen only while it has the focus. @param {string} name */
export function moreButton(name) {
  const enter = () => {
    const group = button.closest(groups);
    const [first] = group ? extrasOf(group).filter(control => !control.matches(':disabled')) : [];
    first?.focus();
  };
  const button = element('button', { 'class': 'more', 'aria-label': `Units and tools of ${name}`, 'click': enter },
    'Enter for its units and tools');
  return button;
}

export class TabOrder {
  /** The group whose every control is a stop. @type {Element | null} */
  #open = null;

  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
    root.addEventListener('focusin', ({ target }) => {
      if (target instanceof HTMLElement) {
        const group = target.closest(groups);
        this.#openOnly(group === this.#open || !target.matches(values) ? group : null);
      }
    });
  }

  /** For a form that has just been made. */
  reset() {
    this.#open = null;
    this.root.querySelectorAll(groups).forEach(group => setStops(group, false));
  }

  /** @param {Element | null} group */
  #openOnly(group) {
    if (this.#open) {
      setStops(this.#open, false);
    }
    if (group) {
      setStops(group, true);
    }
    this.#open = group;
  }
}

/** @param {Element} group @param {boolean} isOpen */
function setStops(group, isOpen) {
  extrasOf(group).forEach(control => control.tabIndex = isOpen ? 0 : -1);
}

/** Its own controls that hold no value, without those of the groups within it. @param {Element} group */
function extrasOf(group) {
  const controls = /** @type {NodeListOf<HTMLElement>} */ (group.querySelectorAll('input, select, button'));
  return [...controls].filter(control => !control.matches(values) && control.closest(groups) === group);
}
