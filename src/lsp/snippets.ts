import { pick, type Bilingual } from '../diagnostics/bilingual.js';
import type { Locale } from '../diagnostics/catalogue.js';
import type { Language } from '../languages/language.js';
import { linesOf, phrasesOf, verbatim } from '../languages/phrases.js';
import * as build from '../model/build.js';
import type * as N from '../model/nodes.js';
import { NOWHERE } from '../model/span.js';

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

/** A whole block for each way of opening one, as the language's printer writes it. */
export function snippetsOf(language: Language, locale: Locale): Snippet[] {
  const {
    spellings: { commands },
    profile,
    blocks,
    functions,
    lineBased,
  } = language;
  const prefix = profile.names.prefix ?? '';
  const test = verbatim(`\${1:${pick(CONDITION, locale)}}`);
  /** The lines of a block that start with its keyword, and its closer. */
  const block = (keyword: string, node: N.Statement, close = blocks[keyword]!.close): Snippet => {
    const header = linesOf(language, [node])
      .map((line) => line.replace(/^\} /, ''))
      .find((line) => line.startsWith(keyword))!;
    const label = lineBased ? `${keyword} … ${close}` : `${keyword} { … }`;
    return { keyword, label, prefix: keyword, body: [header, '\t$0', close].join('\n') };
  };
  const branches = (...tests: (N.Expression | undefined)[]) =>
    build.chain(
      tests.map((it) => build.branch(it, [], NOWHERE)),
      NOWHERE,
    );
  const conditional = block(commands.if!, branches(test));
  const snippets = [
    conditional,
    ...(commands.elif ? [block(commands.elif, branches(test, test))] : []),
    block(commands.while!, build.loop(test, [])),
  ];

  if (commands.else && profile.branches === 'chain')
    snippets.push(block(commands.else, branches(test, undefined)));
  else if (commands.else)
    snippets.push({
      ...conditional,
      label: conditional.label.replace('…', `… ${commands.else} …`),
      body: conditional.body.replace('\t$0', () => `\t$2\n${commands.else}\n\t$0`),
    });
  if (commands.for) {
    const [counter, from, to] = [`${prefix}\${1:i}`, '${2:0}', '${3:10}'].map(verbatim) as [
      N.Variable,
      N.Variable,
      N.Variable,
    ];
    const step: N.Assign = { ...build.increment(counter), spelling: 'step' };
    const loop = block(
      commands.for,
      profile.countedLoop === 'range'
        ? { kind: 'Range', ...NOWHERE, counter, from, to, body: [] }
        : {
            kind: 'For',
            ...NOWHERE,
            init: build.assign(counter, from),
            test: build.binary('less', counter, to),
            step,
            body: [],
          },
    );
    const declaration = phrasesOf(language).declare?.(counter.name);
    snippets.push(declaration ? { ...loop, body: `${declaration}\n${loop.body}` } : loop);
  }
  if (functions) {
    const parameter = build.parameter(verbatim(`${prefix}\${2:n}`), { name: 'int' });
    const fn = build.define(`${prefix}\${1:${pick(NAME, locale)}}`, [parameter], [], NOWHERE);
    const main = block(functions.keywords[0]!, { ...fn, parameters: [], main: true });
    snippets.push(block(commands.function!, { ...fn, result: 'void' }), {
      ...main,
      keyword: /<.*>|main/.exec(functions.main)![0],
      label: main.label.replace(main.keyword, functions.main),
      prefix: functions.main,
    });
  }
  return snippets;
}
