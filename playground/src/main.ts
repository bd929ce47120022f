import { localeFor, type Locale } from '../../src/diagnostics/catalogue.js';
import { LANGUAGE_IDS, REGISTRY, type LanguageId } from '../../src/languages/registry.js';
import { find } from './dom.js';
import { Editor } from './editor/editor.js';
import { Helper, keepWorkerCode } from './helper.js';
import { listFindings } from './messages/problem-list.js';
import type { Text } from './protocol.js';
import { RunControls } from './running/run-controls.js';
import { fragmentOf, loadDraft, readFragment, saveDraft } from './storage.js';
import { applyLocale, word } from './strings.js';

const TYPING_PAUSE_MS = 200;

const draft = loadDraft();
let from = draft.from ?? 'krauts';
let to = draft.to ?? 'blank';
let locale = draft.locale ?? localeFor(navigator.language);
let pause: number | undefined;

const select = (id: string) => find<HTMLSelectElement>(`#${id}`);
const notify = (text = '') => void (find('#notice').textContent = text);
const [linter, translator, formatter] = [
  new Helper(notify),
  new Helper(notify),
  new Helper(notify),
];
const editor = new Editor(find('#source .editor'), edited);
const viewer = new Editor(find('#translation .editor'));
const source = (): Text => ({ source: editor.text, language: from, locale });
const controls = new RunControls(
  editor,
  { source, translate: (input) => (clearTimeout(pause), void lint(), translate(input)) },
  notify,
);

function save(): void {
  if (!saveDraft(Object.assign(draft, { from, to }))) notify(word('notSaved'));
}

async function lint(): Promise<void> {
  const request = source();
  const { findings } = await linter.ask({ ...request, tool: 'lint' });
  if (request.source !== editor.text) return;
  editor.mark(findings);
  listFindings(find('#source .problems'), findings, editor);
}

async function translate(input?: string) {
  const language = to;
  const translation = await translator.ask({ ...source(), tool: 'translate', to, input });
  const { text, findings } = translation;
  if (text !== undefined && text !== viewer.text) viewer.open(text, language, word('translation'));
  find('#translation').classList.toggle('stale', text === undefined);
  listFindings(find('#translation .problems'), findings, editor);
  return { ...translation, language };
}

function refresh(delay = 0): void {
  controls.invalidate();
  clearTimeout(pause);
  pause = setTimeout(() => void Promise.all([lint(), translate()]), delay);
}

function edited(): void {
  draft.programs[from] = editor.text;
  notify();
  save();
  // The link no longer holds this program, and a reload must not bring it back over the draft.
  if (location.hash) history.replaceState(null, '', location.pathname + location.search);
  refresh(TYPING_PAUSE_MS);
}

function choices(): { name: string; source: string }[] {
  const previous = draft.replaced[from];
  return [
    ...(previous === undefined ? [] : [{ name: word('previous'), source: previous }]),
    ...EXAMPLES[from],
  ];
}

function showChoices(): void {
  const option = (id: LanguageId) => new Option(REGISTRY[id].name, id);
  const targets = LANGUAGE_IDS.filter((id) => id !== from);
  if (to === from) to = targets[0]!;
  select('from').replaceChildren(...LANGUAGE_IDS.map(option));
  select('to').replaceChildren(...targets.map(option));
  select('example').replaceChildren(
    new Option(word('examples'), ''),
    ...choices().map(({ name }) => new Option(name)),
  );
  [select('from').value, select('to').value, select('locale').value] = [from, to, locale];
}

function openLanguages(): void {
  showChoices();
  editor.open(draft.programs[from] ?? EXAMPLES[from][0]!.source, from, word('editorHelp'));
  viewer.open('', to, word('translation'));
  refresh();
}

/** As an edit, so that it can be undone; the user's own program is also kept for later. */
function load(text: string): void {
  const isOwn =
    text !== editor.text && !EXAMPLES[from].some((example) => example.source === editor.text);
  if (isOwn) draft.replaced[from] = editor.text;
  if (text !== editor.text) editor.replace(text);
  if (isOwn) notify(word('replaced'));
  showChoices();
}

function openLink(): void {
  const shared = readFragment(location.hash);
  if (!shared) return notify(location.hash ? word('badLink') : '');
  ({ from, to } = shared);
  openLanguages();
  load(shared.source);
}

function showTheme(): void {
  const dark = draft.dark ?? matchMedia('(prefers-color-scheme: dark)').matches;
  document.documentElement.dataset.theme = dark ? 'dark' : 'light';
  find('#theme').ariaPressed = String(dark);
}

function onChoice<Value extends string>(id: string, choose: (value: Value) => void): void {
  select(id).onchange = () => {
    choose(select(id).value as Value);
    save();
  };
}

onChoice('from', (language: LanguageId) => {
  [from, to] = [language, to === language ? from : to];
  openLanguages();
});
onChoice('to', (language: LanguageId) => {
  viewer.open('', (to = language), word('translation'));
  refresh();
});
onChoice('example', (name) =>
  load(choices().find((example) => example.name === name)?.source ?? editor.text),
);
onChoice('locale', (chosen: Locale) => {
  applyLocale((locale = draft.locale = chosen));
  editor.relabel(word('editorHelp'));
  notify();
  showChoices();
  refresh();
});

find('#run').onclick = () => controls.go(false);
find('#step').onclick = () => controls.go(true);
find('#stop').onclick = () => (controls.stop(), find('#run').focus());
find('#theme').onclick = () => {
  draft.dark = document.documentElement.dataset.theme !== 'dark';
  showTheme();
  save();
};
find('#format').onclick = async () => {
  const request = source();
  const { text } = await formatter.ask({ ...request, tool: 'format' });
  if (text === undefined) notify(word('cannotFormat'));
  else if (request.source === editor.text && text !== editor.text) editor.replace(text);
};
find('#share').onclick = async () => {
  history.replaceState(null, '', fragmentOf({ from, to, source: editor.text }));
  const copied = await navigator.clipboard?.writeText(location.href).then(
    () => true,
    () => false,
  );
  notify(word(copied ? 'copied' : 'inAddress'));
};
addEventListener('keydown', (event) => {
  const runs = event.key === 'Enter' && (event.ctrlKey || event.metaKey);
  if (!runs && event.key !== 'F8') return;
  event.preventDefault();
  controls.go(!runs);
});
addEventListener('hashchange', openLink);

applyLocale(locale);
showTheme();
openLanguages();
openLink();
keepWorkerCode().catch((thrown: unknown) => notify(String(thrown)));
