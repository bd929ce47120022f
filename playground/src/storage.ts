import { LOCALES, type Locale } from '../../src/diagnostics/catalogue.js';
import { isLanguageId, LANGUAGE_IDS, type LanguageId } from '../../src/languages/registry.js';

// Drafts and links are promises to users: a later format must go on reading these.

const DRAFT_KEY = 'quinteto.draft.v1';
const LINK_VERSION = '1';

export interface Draft {
  from?: LanguageId;
  to?: LanguageId;
  locale?: Locale;
  dark?: boolean;
  /** One for each language, so that changing it loses nothing. */
  programs: Programs;
  /** What an example or a link last took the place of. */
  replaced: Programs;
}

type Programs = Partial<Record<LanguageId, string>>;

const valid = (programs: Programs = {}): Programs =>
  Object.fromEntries(
    LANGUAGE_IDS.filter((id) => typeof programs[id] === 'string').map((id) => [id, programs[id]]),
  );

export function loadDraft(): Draft {
  try {
    const { from, to, locale, dark, programs, replaced } = JSON.parse(
      localStorage.getItem(DRAFT_KEY)!,
    ) as Draft;

    return {
      from: [from].find(isLanguageId),
      to: [to].find(isLanguageId),
      locale: LOCALES.find((it) => it === locale),
      dark,
      programs: valid(programs),
      replaced: valid(replaced),
    };
  } catch {
    return { programs: {}, replaced: {} };
  }
}

/** False if the browser refuses. */
export function saveDraft(draft: Draft): boolean {
  try {
    localStorage.setItem(DRAFT_KEY, JSON.stringify(draft));
    return true;
  } catch {
    return false;
  }
}

export interface Shared {
  from: LanguageId;
  to: LanguageId;
  source: string;
}

/** `v=1&from=…&to=…&code=…`, the code being UTF-8 in base64url. */
export function fragmentOf({ from, to, source }: Shared): string {
  const bytes = Array.from(new TextEncoder().encode(source), (byte) =>
    String.fromCharCode(byte),
  ).join('');
  const code = btoa(bytes).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `#${new URLSearchParams({ v: LINK_VERSION, from, to, code })}`;
}

export function readFragment(fragment: string): Shared | undefined {
  const { v, from, to, code } = Object.fromEntries(new URLSearchParams(fragment.slice(1)));
  if (v !== LINK_VERSION || !isLanguageId(from) || !isLanguageId(to) || code === undefined)
    return undefined;
  try {
    const bytes = Uint8Array.from(atob(code.replaceAll('-', '+').replaceAll('_', '/')), (letter) =>
      letter.charCodeAt(0),
    );
    return { from, to, source: new TextDecoder('utf-8', { fatal: true }).decode(bytes) };
  } catch {
    return undefined;
  }
}
