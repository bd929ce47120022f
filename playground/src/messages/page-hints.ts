import { pick } from '../../../src/diagnostics/bilingual.js';
import { localize, type Locale, type MessageKey } from '../../../src/diagnostics/catalogue.js';
import type { Message, MessageArgument } from '../../../src/model/problem.js';
import type { Control } from '../protocol.js';
import { STRINGS, type StringKey } from '../strings.js';

interface PageHint {
  /** `{key}` stands for the label of a control, so that the two cannot drift apart. */
  text: readonly [string, string];
  control?: Control;
}

const orChangeEdition = (english: string, portuguese: string) => (): PageHint => ({
  text: [
    `${english}, or set {edition} to {manualEdition} under {options}.`,
    `${portuguese}, ou mude {edition} para {manualEdition} em {options}.`,
  ],
  control: 'edition',
});

/** The page's wording of each message that names a flag or a command. */
const PAGE_HINTS: Partial<Record<MessageKey, (args: Message['args']) => PageHint>> = {
  raiseBound(args) {
    const isDepth = args?.option === '--max-depth';
    const label = isDepth ? '{maxDepth}' : '{maxArray}';
    return {
      text: [
        `Past that, the program says so and stops. Raise ${label} under {options}.`,
        `Passando disso, o programa avisa e para. Aumente ${label} em {options}.`,
      ],
      control: isDepth ? 'max-depth' : 'max-array',
    };
  },
  shrinkIt: () => ({
    text: [
      'Lower {maxArray} or {maxDepth} under {options}, or translate to VAL or BFS, which have functions and arrays.',
      'Diminua {maxArray} ou {maxDepth} em {options}, ou traduza para VAL ou BFS, que têm funções e vetores.',
    ],
    control: 'max-array',
  }),
  shrinkItOrChangeEdition: orChangeEdition(
    'Use smaller arrays, lower {maxArray} or {maxDepth}',
    'Use vetores menores, diminua {maxArray} ou {maxDepth}',
  ),
  compareNumbers: orChangeEdition(
    'Ask for a number, such as 1 for yes and 2 for no',
    'Peça um número, como 1 para sim e 2 para não',
  ),
  joinInPrint: orChangeEdition(
    'Join the pieces in the print itself',
    'Junte os pedaços na própria impressão',
  ),
  changeCharacterOrEdition: orChangeEdition('Use another character', 'Use outro caractere'),
  buildAnswersIn: () => ({
    text: [
      'Press {run}, and the answers you type are built in.',
      'Clique em {run}, e as respostas que você digitar serão embutidas.',
    ],
  }),
  seeCheatSheet: () => ({
    text: ['{help} lists the commands.', 'Os comandos estão em {help}.'],
    control: 'help',
  }),
  raiseHeap: () => ({
    text: ['Split it into smaller programs.', 'Divida-o em programas menores.'],
  }),
};

const pageHintOf = ({ key, args }: Message) => PAGE_HINTS[key as MessageKey]?.(args);

export const controlNamedBy = (message: Message): Control | undefined =>
  pageHintOf(message)?.control;

/** One message may stand among the arguments of another. */
function reworded(value: MessageArgument, locale: Locale): MessageArgument {
  if (typeof value !== 'object') return value;
  if (Array.isArray(value)) return value.map((item) => reworded(item, locale));
  const hint = pageHintOf(value);
  if (hint)
    return pick(hint.text, locale).replace(
      /\{(\w+)\}/g,
      (_, label: StringKey) => `“${pick(STRINGS[label], locale)}”`,
    );
  const args = Object.entries(value.args ?? {}).map(([name, it]) => [name, reworded(it, locale)]);
  return { key: value.key, args: Object.fromEntries(args) };
}

export const localizeForPage = (message: Message, locale: Locale): string =>
  localize(reworded(message, locale), locale);
