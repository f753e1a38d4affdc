import { element, fill } from '../../dom.js';
import { counted } from '../../results.js';
import { complain } from '../../server.js';
import { plot } from './chart.js';
import { fieldRow, nameOf } from './field.js';

/** @typedef {{ group: FormGroup, ids: string[] }} Subject */
/** @typedef {MapForm & { group: FormGroup }} Form */

const folded = ['More', 'Water quality', 'Energy'];

/** The forms of some elements, or of the options. While their fields are the same they are filled in place, so typing goes on. */
export class Forms {
  #asking = new AbortController();
  #shape = '';
  #subjects = '';

  /** @type {((form: Form) => void)[]} */
  #fillers = [];

  /** Which sections the user has opened or closed. @type {Map<string, boolean>} */
  #opened = new Map();

  /**
   * @param {import('../session.js').Session} session
   * @param {HTMLElement} host
   * @param {(group: FormGroup, id: string, newId: string) => void} [renamed]
   */
  constructor(session, host, renamed) {
    this.session = session;
    this.host = host;
    this.renamed = renamed;
  }

  /** @param {Subject[]} subjects */
  async show(subjects) {
    const { work } = this.session;
    this.#asking.abort();
    const { signal } = this.#asking = new AbortController();

    // Until the new forms come, the old ones must not take typing that is meant for them.
    const asked = JSON.stringify(subjects);
    this.host.classList.toggle('outdated', asked !== this.#subjects && !this.host.contains(document.activeElement));
    try {
      const answers = await Promise.all(subjects.map(subject => work?.answer('forms', subject, signal)));
      signal.throwIfAborted();
      this.#subjects = asked;
      this.host.classList.remove('outdated');
      this.#fill(answers.flatMap((answer, i) => answer.forms.map((/** @type {MapForm} */ form) => withId(form, subjects[i].group))));
    } catch (error) {
      complain(error);
    }
  }

  /** @param {Form[]} forms */
  #fill(forms) {
    const shape = JSON.stringify(forms.map(form => [form.group, form.ids, form.fields.map(field => [field.key, field.section])]));
    if (shape !== this.#shape) {
      const focused = this.host.contains(document.activeElement) && document.activeElement?.getAttribute('data-key');
      const built = forms.map(form => this.#build(form, forms.length > 1 || form.ids.length > 1));
      this.#shape = shape;
      this.#fillers = built.map(each => each.show);
      fill(this.host, ...built.map(each => each.whole));
      const again = focused && this.host.querySelector(`[data-key="${focused}"]`);
      if (again instanceof HTMLElement) {
        again.focus();
      }
    }
    forms.forEach((form, i) => this.#fillers[i](form));
  }

  /** @param {Form} form @param {boolean} hasHeading */
  #build(form, hasHeading) {
    const rows = form.fields.map(field => fieldRow(field, typed => this.#commit(form, field.key, typed)));
    const picture = element('div');
    const section = (/** @type {string | null} */ name) => {
      const within = rows.filter((_, i) => form.fields[i].section === name).map(each => each.row);
      const open = this.#opened.get(name ?? '') ?? (form.group === 'options' ? name !== 'More' : !folded.includes(name ?? ''));
      const toggle = (/** @type {ToggleEvent} */ event) => this.#opened.set(name ?? '', event.newState === 'open');
      return name === null
        ? element('div', {}, ...within, picture)
        : element('details', { open, toggle }, element('summary', {}, name), ...within);
    };
    const title = counted(form.ids.length, form.kind);
    const whole = element('div', { 'class': 'entries', 'role': 'group', 'aria-label': hasHeading ? title : null },
      hasHeading && element('h4', {}, title), ...[...new Set(form.fields.map(field => field.section))].map(section));
    const show = (/** @type {Form} */ next) => {
      next.fields.forEach((field, i) => rows[i].show(field));
      fill(picture, ...next.plot ? pictureOf(next.plot) : []);
    };
    return { whole, show };
  }

  /** @param {Form} form @param {string} key @param {string} value */
  #commit({ group, kind, ids }, key, value) {
    if (key === 'id') {
      const renamed = () => this.renamed?.(group, ids[0], value.trim());
      return this.session.edit({ action: 'rename', group, id: ids[0], value }, `Rename ${ids[0]} to ${value}`, renamed);
    }
    const whose = kind === '' ? '' : ` of ${ids.length === 1 ? ids[0] : counted(ids.length, kind)}`;
    const label = value.length > 24 || value.includes('\n')
      ? `Change ${nameOf(key)}${whose}`
      : `Set ${nameOf(key)}${whose} to ${value || 'none'}`;
    return this.session.edit({ action: 'set', group, ids, key, value }, label);
  }
}

/** One element's form starts with its ID. @param {MapForm} form @param {FormGroup} group @returns {Form} */
function withId(form, group) {
  const help = 'its name; whatever refers to it follows';
  const id = { key: 'id', help, value: form.ids[0], unit: '', section: null, isLong: false, choices: null, was: null, remark: null };
  return {
    ...form,
    group,
    fields: form.kind !== '' && form.ids.length === 1 && form.fields.length > 0 ? [id, ...form.fields] : form.fields,
  };
}

/** @param {NonNullable<MapForm['plot']>} points */
function pictureOf({ xName, yName, x, y, dots }) {
  const label = `${yName} against ${xName}`;
  const marks = dots.map(dot => ({ x: [dot[0]], y: [dot[1]], style: 'dot' }));
  const { drawing } = plot([{ x, y, style: 'series' }, ...marks], { label, width: 340, height: 170, startsAtZero: true });
  return [element('p', { class: 'aside' }, label), drawing];
}
