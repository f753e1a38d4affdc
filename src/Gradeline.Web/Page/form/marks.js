import { element } from '../dom.js';
import { keyOf } from './places.js';

/** Puts faults, remarks, found values, made-up IDs and the focus at the fields that they belong to. */
export class Marks {
  /** The field or part of each path. @type {Map<string, HTMLElement>} */
  fields = new Map();

  /** @type {(() => void)[]} */
  #undo = [];

  /** @param {Answer} answer */
  show({ faults = [], solution }) {
    this.#undo.splice(0).forEach(undo => undo());
    faults.forEach(({ path, message }, i) => {
      const field = this.#nearest(path ?? []);
      const note = this.note(path ?? [], element('p', { id: `fault:${i}`, class: 'message' }, message));
      const control = field?.matches('.field') ? field.querySelector('.control > *') : null;
      control?.setAttribute('aria-invalid', 'true');
      control?.setAttribute('aria-describedby', note.id);
      this.#undo.push(() => {
        control?.removeAttribute('aria-invalid');
        control?.removeAttribute('aria-describedby');
      });
    });
    for (const { path, shown } of solution?.found ?? []) {
      const output = this.fields.get(keyOf(path ?? []))?.querySelector('output');
      output?.append(shown);
      this.#undo.push(() => output?.replaceChildren());
    }
    for (const { path, id } of solution?.ids ?? []) {
      this.fields.get(keyOf(path ?? []))?.querySelector('input')?.setAttribute('placeholder', id);
    }
  }

  /**
   * Puts a line under a field, or under the heading of a group, until the next answer is shown.
   * @param {Path} path
   * @param {HTMLElement} note
   */
  note(path, note) {
    const field = this.#nearest(path);
    if (field) {
      (field.querySelector(':scope > .head') ?? endOfRow(field)).after(note);
    }
    this.#undo.push(() => note.remove());
    return note;
  }

  /** Gives a field a data attribute, which the styles show, for as long. @param {Path} path @param {string} name @param {string} text */
  tag(path, name, text) {
    const field = this.fields.get(keyOf(path));
    field?.setAttribute(`data-${name}`, text);
    this.#undo.push(() => field?.removeAttribute(`data-${name}`));
  }

  /**
   * @param {string | Path} target The ID of a control, or the path of a field or part.
   * @param {Element | null} replaced The control that had the focus before the form was made anew.
   */
  focus(target, replaced) {
    const field = typeof target === 'string' ? null : this.#nearest(target);
    let control = typeof target === 'string'
      ? document.getElementById(target)
      : field?.querySelector('.fields .control > *') ?? field?.querySelector('.control > *, select, button:not(.more)');
    if (control?.matches(':disabled')) {
      control = control.parentElement?.querySelector(':enabled');
    }
    if (!(control instanceof HTMLElement)) {
      return false;
    }

    // After a removal the focus goes to the end of the list, but the eye stays.
    control.focus({ preventScroll: replaced !== null || control.matches('.add') });
    if (control instanceof HTMLInputElement && control.selectionStart !== null) {
      const old = replaced instanceof HTMLInputElement ? replaced : null;
      control.setSelectionRange(old?.selectionStart ?? 0, old?.selectionEnd ?? control.value.length);
    }
    return true;
  }

  /**
   * @param {Path} path
   * @returns {HTMLElement | undefined}
   */
  #nearest(path) {
    return path.length === 0 ? undefined : this.fields.get(keyOf(path)) ?? this.#nearest(path.slice(0, -1));
  }
}

/** A message goes under the whole row of its field, so that no field moves while it is typed in. @param {HTMLElement} field */
function endOfRow(field) {
  let last = field.closest('.item') ?? field;
  while (last.nextElementSibling && last.nextElementSibling.getBoundingClientRect().top < last.getBoundingClientRect().bottom) {
    last = last.nextElementSibling;
  }
  return last;
}
