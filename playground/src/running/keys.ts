import type { Motion } from '../../../src/runtime/stepper/state.js';
import type { RunControls } from './run-controls.js';

const STEP_KEYS: Partial<Record<string, Motion>> = {
  F8: 'into',
  'Shift+F8': 'back',
  F10: 'over',
  'Shift+F11': 'out',
};

/** They work wherever the focus is, except in a dialog. */
export function setUpRunKeys(controls: RunControls): void {
  addEventListener('keydown', (event) => {
    if (document.querySelector('dialog[open]')) return;
    const motion = STEP_KEYS[(event.shiftKey ? 'Shift+' : '') + event.key];
    if (motion) controls.step(motion);
    else if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) controls.run();
    else return;
    event.preventDefault();
  });
}
