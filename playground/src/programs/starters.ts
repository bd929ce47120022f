import { linesOf } from '../../../src/languages/phrases.js';
import { print, text } from '../../../src/model/build.js';
import { NOWHERE } from '../../../src/model/span.js';
import { LANGUAGES } from '../../../src/languages/all.js';
import type { LanguageId } from '../../../src/languages/registry.js';
import { INDENT } from '../editor/blocks.js';
import type { Program } from '../storage/program.js';
import { word } from '../strings.js';

/** What a new program is made from. */
export type Starter = Pick<Program, 'name' | 'language' | 'source'> &
  Partial<Pick<Program, 'to' | 'options' | 'exercise'>>;

export const examplesOf = (language: LanguageId): Starter[] =>
  EXAMPLES[language].map(({ name, source }) => ({
    name: name.replace(/\.\w+$/, ''),
    language,
    source,
  }));

/** Beside a language that can do all that it does. */
export const firstExample = (language: LanguageId): Starter => ({
  ...examplesOf(language)[0]!,
  to: language === 'blank' ? 'val' : 'blank',
});

export const greetingIn = (language: LanguageId): string =>
  linesOf(LANGUAGES[language], [print([text(word('hello'))], 'line', NOWHERE)])[0]!;

/** The least that runs and prints, and the place to go on writing. */
export function skeletonOf(language: LanguageId): Starter & { cursor: number } {
  const { functions, blocks, lineBased } = LANGUAGES[language];
  const greeting = greetingIn(language);
  const head = functions
    ? `${functions.main}${lineBased ? '' : ' {'}\n${INDENT}${greeting}\n${INDENT}`
    : `${greeting}\n`;
  const tail = functions ? `\n${blocks[functions.keywords[0]!]!.close}\n` : '';
  return { name: word('untitled'), language, source: head + tail, cursor: head.length };
}
