import { indentOnInput, indentService, indentUnit } from '@codemirror/language';
import { countColumn, EditorState, type Extension } from '@codemirror/state';
import type { Language } from '../../../src/languages/language.js';
import { closersOf, INDENT, indentAfter } from './blocks.js';

const MAX_LOOKED_BACK = 20_000;

/** Enter indents after an opener, and a closer goes back under it as it is typed. */
export function indentation(language: Language): Extension {
  // One letter more, and `else` was only the start of a name, which goes in again.
  const closer = new RegExp(`^\\s*(?:${closersOf(language).join('|')})\\w?$`, 'i');
  return [
    indentUnit.of(INDENT),
    indentOnInput(),
    EditorState.languageData.of(() => [{ indentOnInput: closer }]),
    indentService.of((context, position) => {
      const { text, from } = context.lineAt(position, 1);
      const before = context.state.sliceDoc(Math.max(0, from - MAX_LOOKED_BACK), from);
      return countColumn(indentAfter(before.split('\n'), text, language), context.state.tabSize);
    }),
  ];
}
