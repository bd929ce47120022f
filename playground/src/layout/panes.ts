import { find } from '../dom.js';
import { loadSettings, saveSettings } from '../storage/settings.js';
import { PHONE } from './phone.js';

export type Pane = 'code' | 'output' | 'translation' | 'help' | 'exercise';

/** What is beside the program. The debugger covers it while it is open, unless the user asks for it again. */
let side: 'help' | 'exercise' | undefined;
let [isDebugging, isDebuggerInFront] = [false, false];
const open = { output: true, translation: true };
/** On a phone, the only one in sight. */
let tab: Pane = 'code';

function isShown(pane: Pane): boolean {
  if (PHONE.matches) return pane === tab;
  if (pane === 'help' || pane === 'exercise') return pane === side && !isDebuggerInFront;
  return pane === 'code' || open[pane];
}

function draw(): void {
  const { dataset, classList } = document.body;
  dataset.tab = tab;
  dataset.side = isDebugging && (isDebuggerInFront || !side) ? 'debugger' : (side ?? 'none');
  classList.toggle('debugging', isDebugging);
  classList.toggle('no-output', !open.output);
  classList.toggle('no-translation', !open.translation);
  for (const button of document.querySelectorAll<HTMLElement>('[data-pane]'))
    button.ariaPressed = String(isShown(button.dataset.pane as Pane));
}

export function showPane(pane: Pane): void {
  tab = pane;
  if (pane === 'help' || pane === 'exercise') [side, isDebuggerInFront] = [pane, false];
  else if (pane !== 'code') open[pane] = true;
  draw();
}

function closePane(pane: Pane): void {
  if (pane === 'output' || pane === 'translation') open[pane] = false;
  else side = undefined;
  tab = 'code';
  draw();
}

/** What the user opens or closes stays so at the next visit. */
function choose(pane: Pane, shows: boolean): void {
  (shows ? showPane : closePane)(pane);
  if (PHONE.matches) return;
  if (pane === 'help') saveSettings({ showsHelp: shows });
  if (pane === 'translation') saveSettings({ showsTranslation: shows });
}

export function showDebugger(shows: boolean): void {
  isDebugging = isDebuggerInFront = shows;
  draw();
}

/** An exercise opens on its statement, and any other program on its code. */
export function showPanesOfProgram(hasExercise: boolean): void {
  find('[data-pane=exercise]').hidden = !hasExercise;
  if (side === 'exercise') side = (loadSettings().showsHelp ?? true) ? 'help' : undefined;
  showPane(hasExercise ? 'exercise' : 'code');
}

export function setUpPanes(): void {
  const { showsHelp = true, showsTranslation = true } = loadSettings();
  side = showsHelp ? 'help' : undefined;
  open.translation = showsTranslation;
  for (const button of document.querySelectorAll<HTMLElement>('[data-pane]')) {
    const pane = button.dataset.pane as Pane;
    button.onclick = () => choose(pane, PHONE.matches || !isShown(pane));
  }
  for (const button of document.querySelectorAll<HTMLElement>('[data-closes]')) {
    const pane = button.dataset.closes as Pane;
    button.onclick = () => (choose(pane, false), find(`[data-pane=${pane}]`).focus());
  }
  PHONE.addEventListener('change', draw);
  draw();
}
