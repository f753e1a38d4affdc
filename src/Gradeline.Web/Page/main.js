import { CaseView } from './case/case-view.js';
import { choose } from './chooser.js';
import { byId, notify, onClick, plain } from './dom.js';
import { NetworkView } from './network/network-view.js';
import { ask, complain } from './server.js';
import { keep, recall } from './storage.js';

/** @type {Forms} */
const forms = await (await ask('forms')).json();
const caseView = new CaseView(forms);
const networkView = new NetworkView();
const fileInput = byId('file', HTMLInputElement);

/** @param {'case' | 'network'} view */
function show(view) {
  for (const name of ['case', 'network']) {
    byId(name).hidden = byId(`${name}-actions`).hidden = name !== view;
    byId(`show-${name}`).setAttribute('aria-pressed', String(name === view));
  }
  keep('view', view);
  if (view === 'network') {
    void networkView.resume();
  }
}

/** @param {File} file */
async function open(file) {
  notify('');
  if (/\.(inp|net)$/i.test(file.name) || (/\.txt$/i.test(file.name) && /^\s*\[(JUNCTIONS|PIPES)]/im.test(await file.text()))) {
    // A copy, since the browser will not read a file again once it has changed on disk.
    networkView.open(new File([await file.arrayBuffer()], file.name));
    show('network');
  } else {
    caseView.open(file.name, await (await ask('case/text', file)).json());
    show('case');
  }
}

async function startNew() {
  const samples = forms.kinds.flatMap(kind => forms.samples.filter(each => each.kind === kind));
  const sample = await choose('Start from', [
    ...samples.filter(each => each.isStarter)
      .map(value => ({ group: 'A kind of problem', name: plain(value.file.replace('.yaml', '')), help: value.title, value })),
    ...samples.filter(each => !each.isStarter)
      .map(value => ({ group: `Examples: ${value.kind}`, name: value.title, help: value.file, value })),
  ]);
  if (sample) {
    await open(new File([sample.text], sample.file));
  }
}

onClick('new', () => startNew().catch(complain));
onClick('open', () => fileInput.click());
onClick('open-network', () => fileInput.click());
onClick('show-case', () => show('case'));
onClick('show-network', () => show('network'));
onClick('dismiss', () => notify(''));
fileInput.addEventListener('change', async () => {
  const file = fileInput.files?.[0];
  if (file) {
    await open(file).catch(complain);
    fileInput.value = '';
  }
});
document.addEventListener('dragover', event => {
  if (event.dataTransfer?.types.includes('Files')) {
    event.preventDefault();
  }
});
document.addEventListener('drop', event => {
  const file = event.dataTransfer?.files[0];
  if (file) {
    event.preventDefault();
    open(file).catch(complain);
  }
});
show(recall('view') ?? 'case');
