import { byId, element, fill } from '../dom.js';
import { counted, resultTable, warningNote } from '../results.js';

/** Which drawing the user last chose. Titles change with the numbers. */
let chosenIndex = 0;

export function clearAnswer() {
  chosenIndex = 0;
  fill(byId('verdict'));
  fill(byId('results'));
}

/** What is shown is no longer the answer to what is typed. It fades if that lasts. */
export function showPending() {
  byId('case').classList.add('pending');
}

/** @param {Answer} answer @param {(fault: Fault) => void} goTo */
export function showAnswer({ solution, faults = [], noSolution }, goTo) {
  byId('case').classList.remove('pending');
  byId('case').classList.toggle('unsolved', !solution);
  byId('glance').textContent = solution?.answers.map(({ name, value }) => `${name} = ${value}`).join(', ')
    ?? (noSolution ? 'No solution' : faults[0]?.message);
  if (!solution) {
    // The last drawing stays, faded, so that the page does not jump while a number is half typed.
    byId('results').inert = true;
    fill(byId('verdict'),
      element('p', { class: 'headline' }, noSolution ? 'No solution' : `${counted(faults.length, 'fault')} to mend`),
      noSolution && element('p', { class: 'callout fault' }, noSolution),
      ...faults.map(fault => element('button', { class: 'callout fault', click: () => goTo(fault) },
        fault.line > 0 && element('b', {}, `Line ${fault.line}: `), fault.message)));
    return;
  }

  fill(byId('verdict'),
    ...solution.answers.map(({ name, value, remark }) =>
      element('p', { class: 'headline' }, `${name} = `, element('strong', {}, value), remark && element('small', {}, ` ${remark}`))),
    ...solution.notes.map(note => element('p', { class: 'aside' }, note)),
    ...solution.warnings.map(warningNote));
  byId('results').inert = false;
  fill(byId('results'),
    element('dl', { class: 'figures' }, ...solution.figures.map(({ name, value, remark }) =>
      element('div', {}, element('dt', {}, name), element('dd', {}, value, remark && element('small', {}, ` ${remark}`))))),
    solution.drawings.length > 0 && drawings(solution.drawings),
    ...solution.tables.map(resultTable));
}

/** @param {Solution['drawings']} all */
function drawings(all) {
  // As an image, a drawing can run no script and load nothing.
  const image = element('img', { decoding: 'sync' });
  const note = element('figcaption', { class: 'aside' });
  const buttons = all.map((drawing, i) => element('button', {
    click: () => {
      chosenIndex = i;
      show();
    },
  }, drawing.title));
  const show = () => {
    const chosen = all[chosenIndex] ?? all[0];
    image.src = `data:image/svg+xml,${encodeURIComponent(chosen.svg)}`;
    image.alt = chosen.title;
    note.textContent = chosen.note;
    buttons.forEach((button, i) => button.setAttribute('aria-pressed', String(all[i] === chosen)));
  };
  show();
  return element('figure', {}, element('div', { 'class': 'tabs', 'role': 'group', 'aria-label': 'Drawing' }, ...buttons), image, note);
}
