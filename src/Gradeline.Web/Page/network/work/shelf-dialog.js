import { element, fill } from '../../dom.js';
import { counted } from '../../results.js';
import { forgetWork, isUnsaved, listWork } from './shelf.js';

/**
 * The networks that this browser keeps, each with a way to open it and to forget it.
 * @param {string | undefined} current The ID of the one that this tab has open.
 * @param {(id: string) => void} open
 */
export async function keptNetworks(current, open) {
  const row = (/** @type {WorkRecord} */ record) => {
    const state = isUnsaved(record) ? `${counted(record.steps.length, 'change')}, not saved`
      : record.steps.length > 0 ? 'saved' : 'unchanged';
    const when = new Date(record.touched).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
    let isSure = !isUnsaved(record);
    const forget = element('button', {
      click: async () => {
        if (!isSure) {
          isSure = true;
          forget.textContent = 'Lose its changes';
        } else if (await forgetWork(record.id)) {
          item.remove();
        } else {
          forget.textContent = 'Open in another tab';
        }
      },
    }, 'Forget');
    const item = element('li', {},
      element('button', { class: 'opener', click: () => open(record.id) },
        element('b', {}, record.name), element('small', {}, `${state} · ${when}`)),
      record.id === current ? element('small', {}, 'open here') : forget);
    return item;
  };
  return (await listWork().catch(() => [])).map(row);
}

/** @param {string | undefined} current @param {(id: string) => void} open */
export async function showShelf(current, open) {
  const dialog = element('dialog', { 'aria-label': 'Networks in this browser', 'close': () => dialog.remove() });
  const rows = await keptNetworks(current, id => {
    dialog.close();
    open(id);
  });
  fill(dialog,
    element('form', { method: 'dialog' },
      element('h2', {}, 'Networks in this browser'), element('button', { type: 'button', click: () => dialog.close() }, 'Close')),
    element('ul', { class: 'shelf' }, rows.length === 0 && element('li', {}, 'There are none yet.'), ...rows));
  document.body.append(dialog);
  dialog.showModal();
}
