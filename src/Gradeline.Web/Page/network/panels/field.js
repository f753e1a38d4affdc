import { element, fill, plain } from '../../dom.js';

/** @type {Record<string, string | undefined>} */
const names = { id: 'ID', hazen_williams: 'Hazen-Williams C', manning: 'Manning\'s n', k: 'minor loss K', k_factor: 'K factor' };

/** @param {string} key */
export function nameOf(key) {
  return names[key] ?? plain(key);
}

let made = 0;

/**
 * One line of a form. It sends what is typed at Enter or on leaving, and keeps it, with the reason, if that is refused.
 * @param {MapField} first
 * @param {(typed: string) => Promise<string[]>} commit Gives the faults.
 */
export function fieldRow(first, commit) {
  const id = `map-field-${++made}`;
  let field = first;

  /** What the box last showed or sent. Anything else in it is being typed, and is left alone. */
  let known = '';
  let lastOffered = '';
  let sending = 0;
  let isRefused = false;

  const send = async () => {
    known = box.value;
    delete box.dataset.isTyped;
    sending++;
    const faults = await commit(known);
    sending--;
    isRefused = faults.length > 0;
    box.setAttribute('aria-invalid', String(isRefused));
    fault.textContent = faults.join('\n');
  };
  const restore = () => {
    isRefused = false;
    box.value = known = field.value ?? '';
    box.removeAttribute('aria-invalid');
    fault.textContent = '';
  };
  const keydown = (/** @type {KeyboardEvent} */ event) => {
    if (event.key === 'Escape' && (box.value !== known || isRefused)) {
      event.stopPropagation();
      restore();
    } else if (event.key === 'Enter' && !first.choices && (!first.isLong || event.ctrlKey || event.metaKey)) {
      event.preventDefault();

      // Enter on a value that the user did not give makes it theirs.
      if (box.value !== known || (field.remark && box.value !== '')) {
        void send();
      }
    }
  };
  const change = () => box.value !== known && send();
  const attributes = { 'id': id, 'data-key': first.key, 'aria-describedby': `${id}-notes`, keydown, change };
  const box = first.choices ? element('select', attributes)
    : first.isLong ? element('textarea', { ...attributes, spellcheck: 'false' })
    : element('input', { ...attributes, autocomplete: 'off', spellcheck: 'false' });
  box.addEventListener('input', () => box.toggleAttribute('data-is-typed', box.value !== known));
  const unit = element('span', { class: 'suffix' });
  const help = element('small', { class: 'help' });
  const note = element('small', { class: 'note' });
  const fault = element('small', { class: 'refusal', role: 'alert' });
  const row = element('div', { class: first.isLong ? 'entry long' : first.choices ? 'entry menu' : 'entry' },
    element('label', { for: id }, nameOf(first.key)), box, unit, element('div', { id: `${id}-notes` }, help, note, fault));

  const show = (/** @type {MapField} */ next) => {
    const isLeftAlone = box.value !== known || sending > 0 || isRefused;
    field = next;
    row.title = next.help + (next.isLong ? '. Ctrl+Enter applies it.' : '');
    say(help, row.title);
    say(unit, next.unit);
    say(note, next.remark ?? (next.was === null || next.isLong ? '' : `was ${next.was || 'not stated'}`));
    row.classList.toggle('remarked', next.remark !== null);
    row.classList.toggle('changed', next.was !== null);
    if (box instanceof HTMLSelectElement) {
      const offered = JSON.stringify([next.value, next.choices]);
      if (offered !== lastOffered || box.value !== next.value) {
        lastOffered = offered;
        offer(box, next);
      }
      known = box.value;
    } else if (!isLeftAlone) {
      box.placeholder = next.value === null ? 'several' : '';
      known = next.value ?? '';

      // Writing the same text again would move the caret.
      if (box.value !== known) {
        box.value = known;
      }
      if (box instanceof HTMLTextAreaElement) {
        box.rows = Math.min(Math.max(known.split('\n').length + 1, Math.ceil(known.length / 40), 2), 18);
      }
    }
  };
  show(first);
  return { row, show };
}

/**
 * A value that is no choice, as when a selection has several, is listed but cannot be chosen.
 * @param {HTMLSelectElement} menu
 * @param {MapField} field
 */
function offer(menu, { value, choices }) {
  const options = (choices ?? []).map(choice => new Option(choice.label, choice.value, false, choice.value === value));
  const other = !options.some(option => option.value === value)
    && element('option', { value: ' ', disabled: true, selected: true }, value ?? 'several');
  fill(menu, other, ...options);
}

/**
 * Text that is the same is left, since writing it would have the whole form laid out again.
 * @param {Element} within
 * @param {string} text
 */
function say(within, text) {
  if (within.textContent !== text) {
    within.textContent = text;
  }
}
