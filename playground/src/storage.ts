// What users keep or send is a promise: a later format must go on reading these.
// The tests of each release come in by this door.

export { loadDraft, migrateDraft } from './storage/draft.js';
export { Library } from './storage/library.js';
export {
  exerciseFragmentOf,
  fragmentOf,
  readExerciseFragment,
  readFragment,
} from './storage/link.js';
export { loadSettings, saveSettings } from './storage/settings.js';
export { programOfTab, rememberInTab } from './storage/tab.js';
export { keepVersion, versionsOf } from './storage/versions.js';
