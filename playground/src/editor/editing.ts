import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import {
  defaultKeymap,
  history,
  historyKeymap,
  indentWithTab,
  toggleComment,
} from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { lintGutter, lintKeymap } from '@codemirror/lint';
import { EditorState, type Extension } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import type { Language } from '../../../src/languages/language.js';
import { completion } from './completion.js';
import { indentation } from './indentation.js';

/** Only what the language closes: a text of Krauts has no closing quote. */
function pairsOf({ spellings, profile, lineBased }: Language): string[] {
  return [
    ...(spellings.brackets ? ['('] : []),
    ...(profile.arrays !== 'none' ? ['['] : []),
    ...(lineBased ? [] : ['{']),
    ...(profile.textVariables ? ['"'] : []),
  ];
}

/** All that helps to write in a language. */
export function editing(language: Language): Extension {
  const { comment } = language.spellings;
  const data = {
    closeBrackets: { brackets: pairsOf(language) },
    ...(comment && { commentTokens: { line: comment } }),
  };
  return [
    history(),
    lintGutter(),
    EditorState.languageData.of(() => [data]),
    indentation(language),
    completion(language),
    closeBrackets(),
    bracketMatching(),
    keymap.of([
      ...closeBracketsKeymap,
      // Ctrl+Enter and F8 are the page's, for Run and Step.
      ...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'),
      ...lintKeymap.filter(({ key }) => key !== 'F8'),
      ...historyKeymap,
      // Many Brazilian laptops have `/` only behind AltGr.
      { key: 'Mod-;', run: toggleComment },
      indentWithTab,
    ]),
  ];
}
