import { pick, type Bilingual } from '../diagnostics/bilingual.js';
import type { Locale } from '../diagnostics/catalogue.js';
import type { Language } from '../languages/language.js';

const CONDITION: Bilingual = ['condition', 'condição'];
const NAME: Bilingual = ['name', 'nome'];

export interface Snippet {
  /** The keyword that it is about. */
  keyword: string;
  label: string;
  /** What is typed to find it. */
  prefix: string;
  /** In the protocol's snippet syntax. */
  body: string;
}

/** A whole block for each way of opening one, worded by the phrasebook. */
export function snippetsOf(
  { phrases, blocks, functions, lineBased }: Language,
  locale: Locale,
): Snippet[] {
  const { commands, namePrefix = '' } = phrases;
  const test = `\${1:${pick(CONDITION, locale)}}`;
  const block = (keyword: string, ...header: string[]): Snippet => {
    const { close } = blocks[keyword]!;
    const label = lineBased ? `${keyword} … ${close}` : `${keyword} { … }`;
    return { keyword, label, prefix: keyword, body: [...header, '\t$0', close].join('\n') };
  };
  const snippets = [commands.if, commands.elif, commands.while]
    .filter((keyword) => keyword !== undefined)
    .map((keyword) => block(keyword, phrases.open(keyword, test)));

  if (commands.else) {
    const [opener, otherwise] = [commands.if!, phrases.open(commands.else)];
    const { close } = blocks[opener]!;
    snippets.push(
      lineBased && blocks[commands.else]!.close === close
        ? {
            ...block(opener, phrases.open(opener, test), '\t$2', otherwise),
            label: `${opener} … ${otherwise} … ${close}`,
          }
        : block(commands.else, otherwise),
    );
  }
  if (commands.for) {
    const [name, below] = [`${namePrefix}\${1:i}`, '${3:10}'];
    const counter = {
      name,
      from: '${2:0}',
      test: `${name} < ${below}`,
      below,
      step: 1,
      isNew: true,
    };
    snippets.push(block(commands.for, ...phrases.count!(counter)!));
  }
  if (functions) {
    const name = `${namePrefix}\${1:${pick(NAME, locale)}}`;
    const header = phrases.define!(name, [{ name: `${namePrefix}\${2:n}` }], undefined);
    const main = block(functions.keywords[0]!, phrases.main!);
    snippets.push(block(commands.function!, header), {
      ...main,
      keyword: /<.*>|main/.exec(functions.main)![0],
      label: main.label.replace(main.keyword, functions.main),
      prefix: functions.main,
    });
  }
  return snippets;
}
