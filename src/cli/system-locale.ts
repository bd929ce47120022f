import { localeFor, type Locale } from '../diagnostics/catalogue.js';

/** Takes a tag however a system writes it: `pt`, `pt_BR.UTF-8`, `en-US`. */
export const localeNamed = (tag: string): Locale | undefined =>
  /^(en|pt)([-_.]|$)/i.test(tag) ? localeFor(tag) : undefined;

/** `--locale` is looked for ahead of the parse, because the help and usage errors follow it too. */
export function chooseLocale(args: readonly string[]): Locale {
  const at = args.findLastIndex((arg) => /^--locale(=|$)/.test(arg));
  if (at >= 0) return localeFor(args[at]!.split('=')[1] ?? args[at + 1] ?? '');
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  // Intl is slow to start, and only Windows keeps the locale out of the environment.
  return localeFor(
    LC_ALL ||
      LC_MESSAGES ||
      LANG ||
      (process.platform === 'win32' ? Intl.DateTimeFormat().resolvedOptions().locale : ''),
  );
}
