import { byId, element, fill } from '../../dom.js';
import { counted, resultTable, warningNote } from '../../results.js';
import { clock } from '../figures.js';
import { Selection } from '../selection.js';

const mostListed = 50;

/** Says how the run went, what is still an example, and what has been changed. @param {import('../session.js').Session} session */
export function showSummary(session) {
  const { work, run, faults } = session;
  const ending = run?.ending;
  byId('network').classList.toggle('solving', session.isBusy);
  fill(byId('network-name'), work?.record.name, work?.isUnsaved && element('small', {}, 'not saved'));
  fill(byId('network-status'), run?.model.title && element('b', {}, run.model.title), state(session),
    ending?.failure && element('span', { class: 'callout fault' }, `No solution: ${ending.failure}`));
  fill(byId('network-summary'),
    ...[...faults, ...ending?.faults ?? []].map(fault => element('p', { class: 'callout fault' }, fault)),
    run && session.selection.size === 0 && element('p', { class: 'aside' }, run.model.nodes.ids.length === 0
      ? 'Take a tool from the left of the map. Place a reservoir, then lead pipes from it.'
      : 'Click a node or link to see and change it. Shift+click or Shift+drag selects several.'),
    run && examples(session, run.model),
    ...(ending?.answers ?? []).map(answer => element('p', { class: 'callout answer' }, answer)),
    ...(run?.model.notes ?? []).map(note => element('p', { class: 'aside' }, note)),
    ...(ending?.warnings ?? []).map(warningNote),
    ...(ending?.tables ?? []).map(resultTable),
    changes(work?.record.steps ?? []));
}

/** @param {import('../session.js').Session} session */
export function showProgress({ run }) {
  const last = run?.frames.at(-1);
  if (run && last && !run.ending) {
    fill(byId('network-status'), run.model.title && element('b', {}, run.model.title),
      `Solving… ${Math.floor(10 * last.time / (run.model.duration || 1)) * 10} %`);
  }
}

/** @param {import('../session.js').Session} session */
function state({ work, run, faults }) {
  if (faults.length > 0) {
    return work?.record.steps.length
      ? 'Its changes could not be made. Undo goes back a step.'
      : 'This file could not be solved. Mend it, and open it again.';
  }
  if (!run?.ending) {
    return run ? 'Solving…' : 'Reading…';
  }

  const { nodes, links, duration } = run.model;
  const outcome = run.ending.failure ? 'stopped early'
    : run.frames.length === 0 ? 'not solved yet'
    : duration > 0 ? `solved over ${clock(duration)}` : 'solved at steady state';
  return `${counted(nodes.ids.length, 'node')} and ${counted(links.ids.length, 'link')}, ${outcome}.`;
}

/** @param {import('../session.js').Session} session @param {NetworkModel} model */
function examples(session, { nodes, links }) {
  const marked = new Selection({ nodes: nodes.examples, links: links.examples });
  return marked.size > 0 && element('p', { class: 'callout warning' },
    `The results rest on example values in ${counted(marked.size, 'element')}. Replace each, or press Enter in it to keep it. `,
    element('button', { click: () => session.select(marked) }, 'Select them'));
}

/** @param {Step[]} steps */
function changes(steps) {
  const listed = steps.slice(-mostListed).reverse();
  return steps.length > 0 && element('div', { class: 'changes' },
    element('h4', {}, `${counted(steps.length, 'change')} since it was opened`),
    element('ol', { reversed: true, start: steps.length }, ...listed.map(step => element('li', {}, step.label))));
}
