import { element } from '../dom.js';
import { wordOf } from './places.js';

const number = String.raw`[-+−]?[\d.,][\d.,/ ]*?(?:[eE][-+]?\d+)?`;
const bareNumber = new RegExp(`^${number}$`);
const numberAndUnit = new RegExp(String.raw`^(${number})\s*(?![eE]\d)([^\d\s.,/:+-](?:(?![\s'-]\d).)*)?$`);
const absolute = { si: ['kPa abs', 'bara'], us: ['psia'] };

/**
 * A number and its unit. A text that is not just those, such as "unknown" or "5 ft 6 in", is kept whole.
 * @param {string} typed
 * @returns {[string, string | null]}
 */
export function split(typed) {
  const parts = numberAndUnit.exec(typed.trim());
  return parts ? [parts[1], parts[2] ?? ''] : [typed, null];
}

/**
 * A box for a number, with a menu of units beside it. A unit that is typed in the box moves to the menu.
 * @param {import('./form.js').Form} form
 * @param {NumberInput} input
 * @param {HTMLInputElement} box
 * @param {string} typed
 * @param {string} name
 */
export function quantity(form, input, box, typed, name) {
  const [usualNumber, usualUnit] = split(input.default?.[form.system] ?? '');
  const menu = input.measures.length === 0 ? null : unitMenu(form, input, name);
  const show = (/** @type {string} */ text) => {
    const [figure, unit] = menu ? split(text) : [text, null];
    box.value = figure;
    if (menu && unit !== null) {
      select(menu, unit);
    }
  };
  const read = () => bareNumber.test(box.value.trim()) ? `${box.value.trim()} ${menu?.value ?? ''}`.trim() : box.value.trim();
  const style = () => {
    box.classList.toggle('sought', wordOf(box.value) === 'unknown');
    menu?.toggleAttribute('hidden', box.value.trim() !== '' && !bareNumber.test(box.value.trim()));
  };

  if (menu) {
    select(menu, usualUnit ?? split(input.example[form.system])[1] ?? '');
  }
  box.placeholder = usualNumber;
  show(typed);
  style();
  box.addEventListener('change', () => {
    show(read());
    style();
  });
  box.addEventListener('input', style);
  box.addEventListener('click', () => box.classList.contains('sought') && box.select());
  return { menu, read };
}

/**
 * @param {import('./form.js').Form} form
 * @param {NumberInput} input
 * @param {string} name
 */
function unitMenu(form, input, name) {
  const units = input.measures.flatMap(measure => form.forms.units[measure]);
  const options = (/** @type {System | null} */ system) => [
    ...units.filter(unit => unit.system === system).map(unit => new Option(unit.symbol || '–', unit.typed)),
    ...input.mayBeAbsolute && system ? absolute[system].map(unit => new Option(unit)) : [],
  ];
  const group = (/** @type {System} */ system) => options(system).length > 0
    && element('optgroup', { label: system.toUpperCase() }, ...options(system));
  return element('select', { 'class': 'unit', 'aria-label': `unit of ${name}` },
    ...options(null), group(form.system), group(form.system === 'si' ? 'us' : 'si'));
}

/** The user's own spelling joins the menu if it is not there. @param {HTMLSelectElement} menu @param {string} unit */
function select(menu, unit) {
  const known = [...menu.options].find(option => option.value === unit || option.text === unit);
  (known ?? menu.appendChild(new Option(unit || 'unit?', unit))).selected = true;
}
