import { localeFor, type Locale } from '../../src/diagnostics/catalogue.js';
import { find } from './dom.js';
import { loadDraft } from './storage/draft.js';
import { loadSettings, saveSettings } from './storage/settings.js';
import { applyLocale } from './strings.js';

function showTheme(dark: boolean): void {
  document.documentElement.dataset.theme = dark ? 'dark' : 'light';
  find('#theme').ariaPressed = String(dark);
}

/** The page's locale and theme: the user's choice, or else the browser's. */
export function setUpAppearance(onLocale: () => void): void {
  const {
    locale = localeFor(navigator.language),
    dark = matchMedia('(prefers-color-scheme: dark)').matches,
  } = { ...loadDraft(), ...loadSettings() };
  const choice = find<HTMLSelectElement>('#locale');
  applyLocale((choice.value = locale));
  showTheme(dark);

  choice.onchange = () => {
    saveSettings({ locale: choice.value as Locale });
    applyLocale(choice.value as Locale);
    onLocale();
  };
  find('#theme').onclick = () => {
    const dark = document.documentElement.dataset.theme !== 'dark';
    saveSettings({ dark });
    showTheme(dark);
  };
}
