// What leaves the map as a file.
import { notify } from '../dom.js';
import { download, saveAs } from '../server.js';

/** The file with its edits made. @param {import('./work/work.js').Work} work @returns {Promise<{ body: Blob, warnings: Warning[] }>} */
export async function written(work) {
  const { bytes, warnings } = await work.answer('save', {});
  return { body: new Blob([bytes]), warnings };
}

/** @param {import('./session.js').Session} session */
export async function save(session) {
  const work = await session.settled();
  if (!work) {
    return;
  }

  const saved = JSON.stringify(work.edits);
  const { nodes, links } = session.latest()?.model ?? {};
  const examples = [...nodes?.examples ?? [], ...links?.examples ?? []];
  const { body, warnings } = await written(work);
  saveAs(work.record.name, body);
  void work.change({ saved });
  session.tell('status');
  const unsure = examples.length > 0 ? [`It still has example values, which the file does not mark, in ${listed(examples)}.`] : [];
  const notes = [...unsure, ...warnings.map(warning => warning.message)];
  notify(notes.length > 0 ? `Saved. ${notes.join('\n')}` : '');
}

/**
 * Saves what is made of the network as it now stands. An unchanged file goes as it came.
 * @param {import('./session.js').Session} session
 * @param {string} route
 * @param {string} ending
 */
export async function downloadOf(session, route, ending) {
  const work = await session.settled();
  if (work) {
    await download(route, { name: work.record.name, body: work.edits.length > 0 ? (await written(work)).body : work.file }, ending);
  }
}

/** @param {string[]} ids */
function listed(ids) {
  return ids.length > 6 ? `${ids.slice(0, 5).join(', ')} and ${ids.length - 5} more` : ids.join(', ');
}
