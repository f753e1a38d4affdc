import { byId, onClick } from '../dom.js';
import { Form } from '../form/form.js';
import { ask, download, saveAs } from '../server.js';
import { keep, recall } from '../storage.js';
import { clearAnswer, showAnswer, showPending } from './answer.js';
import { CaseText } from './case-text.js';
import { Editor } from './editor.js';

// Milliseconds: short enough to feel live, and long enough to pass over half-typed numbers.
const typingPause = 120;

/** The form, the YAML and the answer, kept in step. */
export class CaseView {
  #solving = new AbortController();
  #timer = 0;

  /** @param {Forms} forms */
  constructor(forms) {
    const first = forms.samples.find(sample => sample.file === 'pump.yaml') ?? forms.samples[0];
    this.text = new CaseText({ name: first.file, text: first.text }, {
      changed: () => this.#changed(),
      read: shapeChanged => this.form.follow(shapeChanged),
    });
    this.form = new Form(forms, this.text);
    this.editor = new Editor(text => {
      this.form.forget();
      this.text.replace({ name: this.text.now.name, text }, 'yaml');
    });
    onClick('undo', () => this.#travel('undo'));
    onClick('redo', () => this.#travel('redo'));
    onClick('show-yaml', () => showYaml(byId('yaml-pane').hidden));
    showYaml(recall('yaml') ?? true);
    onClick('save', () => this.#save());
    onClick('case-report', async () => download('case/report', await this.text.settled(), '.html'));
    onClick('case-csv', async () => download('case/csv', await this.text.settled(), '.csv'));
    document.addEventListener('keydown', event => this.#shortcut(event));
    this.#changed();
    this.text.refresh();
  }

  /** The case that was there is an Undo away. @param {string} name @param {string} text */
  open(name, text) {
    this.form.forget();
    this.form.show({});
    clearAnswer();
    byId('form-pane').scrollTop = 0;
    this.text.replace({ name, text });
  }

  /** A box of text keeps the browser's own undo. @param {KeyboardEvent} event */
  #shortcut(event) {
    const key = (event.ctrlKey || event.metaKey) && !byId('case').hidden ? event.key.toLowerCase() : '';
    if (key === 's') {
      event.preventDefault();
      void this.#save();
    } else if (key === 'z' && !document.activeElement?.matches('input, textarea')) {
      event.preventDefault();
      this.#travel(event.shiftKey ? 'redo' : 'undo');
    }
  }

  /** @param {'undo' | 'redo'} way */
  #travel(way) {
    this.form.forget();
    this.text[way]();
  }

  async #save() {
    const { name, body } = await this.text.settled();
    saveAs(name, new Blob([body], { type: 'application/yaml' }));
  }

  #changed() {
    this.editor.show(this.text.now.text);
    byId('case-name').textContent = this.text.now.name;
    byId('undo', HTMLButtonElement).disabled = this.text.past.length === 0;
    byId('redo', HTMLButtonElement).disabled = this.text.future.length === 0;
    showPending();
    this.form.outdate();
    this.#solving.abort();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#solve(), typingPause);
  }

  async #solve() {
    const { signal } = this.#solving = new AbortController();
    /** @type {Answer} */
    const answer = await ask('case/solve', this.text.now.text, signal).then(response => response.json())
      .catch(error => ({ faults: [{ message: error.message, line: 0, column: 0, path: null }] }));
    if (signal.aborted) {
      return;
    }
    byId('case-report', HTMLButtonElement).disabled = byId('case-csv', HTMLButtonElement).disabled = !answer.solution;
    this.form.show(answer);
    this.editor.mark(answer.faults ?? []);
    showAnswer(answer, fault => {
      if (!this.form.focusFault(fault)) {
        showYaml(true);
        this.editor.goTo(fault);
      }
    });
  }
}

/** @param {boolean} shown */
function showYaml(shown) {
  byId('yaml-pane').hidden = !shown;
  byId('show-yaml').setAttribute('aria-pressed', String(shown));
  keep('yaml', shown);
}
