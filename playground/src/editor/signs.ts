import { pick } from '../../../src/diagnostics/bilingual.js';
import { CHEAT_SHEETS } from '../../../src/languages/cheat-sheets.js';
import type { LanguageId } from '../../../src/languages/registry.js';
import { button, find } from '../dom.js';
import type { Editor } from './editor.js';

const SIGN = /[!-/:-@[-_{-~]/g;
/** A closing bracket stays beside its opening one. */
const PAIRS = ['()', '[]', '{}', '<>'];

/** Those of the language's cheat sheet, the most used first. */
function signsOf(language: LanguageId): string[] {
  const counts = new Map<string, number>();
  for (const { example } of CHEAT_SHEETS[language])
    for (const sign of pick(example, 'en').match(SIGN) ?? []) {
      const group = PAIRS.find((it) => it.includes(sign)) ?? sign;
      counts.set(group, (counts.get(group) ?? 0) + 1);
    }
  return [...counts].sort((a, b) => b[1] - a[1]).flatMap(([group]) => [...group]);
}

/** The row above a phone's keyboard, which hides signs two or three taps away. */
export function showSigns(language: LanguageId, editor: Editor): void {
  find('#signs > div').replaceChildren(
    ...signsOf(language).map((sign) => button(sign, () => editor.type(sign))),
  );
  // The keyboard would close if the editor lost the focus.
  find('#signs').onmousedown = (event) => event.preventDefault();
}
