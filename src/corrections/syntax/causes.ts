// Which of the habits in a line this language does not share, and what to say of each.

import { stepFrom } from '../../analysis/counting.js';
import { quote, say, type MessageKey } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import type { Message, MessageArgument } from '../../model/problem.js';
import type { Form } from '../reading/form.js';
import type { Habit, HabitKind } from '../reading/habit.js';
import type { Piece } from '../reading/pieces.js';
import { closingAt } from '../reading/words.js';
import type { Cause, Scene } from '../scene.js';
import { foreignMeaning } from '../vocabulary.js';
import { isDoubt } from './doubts.js';
import { commandFor } from './heads.js';

interface Place {
  word: Habit['word'];
  piece: Piece;
  scene: Scene;
  /** Says a message, which may name the language, the word found and the language's commands. */
  tell(key: MessageKey, more?: Record<string, MessageArgument>): Message;
}

type Lesson = [message: Message, advice?: Message] | false | undefined;

/** With one of these, what the line would be is only a guess. */
const GUESSES = new Set<HabitKind>([
  'format',
  'method',
  'conversion',
  'unit',
  'twoPoints',
  'missingSign',
  'timesOrUnit',
  'unclearPercentage',
  'noStep',
  'noTarget',
  'twoTests',
  'unclearDivisor',
  'printedComparison',
  'dotBetweenValues',
  'promptOrPrint',
  'wordInRead',
  'unclearDirection',
  'unclearBound',
]);

const isTyped = ({ language }: Scene) => language.profile.declarations === 'typed';
const has = ({ language }: Scene, operator: N.BinaryOperator | N.UnaryOperator) =>
  language.profile.operators.has(operator);

function operator(place: Place): Lesson {
  const { word, scene, tell } = place;
  const { operators, isPrefix } = scene.spellings;
  const operation = word.operation === 'plus' ? 'add' : word.operation!;
  const own = operators[operation] ?? [];
  const right = { right: quote(own[0] ?? ''), operator: quote(own[0] ?? '') };
  if (operation === 'power' && !own[0]) return [tell('lacks'), say('multiplyByItself')];
  if (operation === 'quotient' && !own[0]) return [tell('lacks'), say('noQuotient')];
  if (
    own.includes(isPrefix ? word.text.toLowerCase() : word.text) ||
    (isPrefix && word.kind === 'sign' && own[0])
  )
    return undefined;
  if (operation === 'join') return joining(place, tell('doesNotJoin'));
  if (word.text === '=') return [say('assignsOnly'), say('compareWith', right)];
  if (own[0]) return [tell('notAnOperator'), say('useInstead', right)];
  return [
    tell('lacks'),
    operation === 'and' ? say('nestTests') : operation === 'or' ? say('separateTests') : undefined,
  ];
}

function joining({ piece, scene, tell }: Place, message: Message): Lesson {
  const [join] =
    isTyped(scene) && piece.topic === 'print' ? [','] : (scene.spellings.operators.join ?? []);
  return join
    ? [message, say('joinWith', { operator: quote(join) })]
    : [tell(scene.spellings.isPrefix ? 'printsOneThing' : 'missingJoin')];
}

function assignSign({ word, piece, scene, tell }: Place): Lesson {
  const { assign, declare } = scene.spellings.commands;
  if (assign && piece.head)
    return piece.topic === 'assign' && [tell('takesNoSign', { command: quote(assign) })];
  if (word.text === '=' && !assign) return undefined;
  return [
    tell('doesNotAssign'),
    assign || declare || isTyped(scene)
      ? tell('toAssign', { right: quote(assign ?? '=') })
      : undefined,
  ];
}

function noAssignSign({ word, piece, scene, tell }: Place): Lesson {
  const { assign } = scene.spellings.commands;
  if (assign)
    return piece.topic !== 'declare' && [say('missingCommand', { command: quote(assign) })];
  const usesParentheses = scene.language.profile.declarations === 'none';
  return usesParentheses
    ? word.text !== '(' && [say('valueInParentheses')]
    : [tell('missingEquals')];
}

function twoTests({ scene }: Place): Lesson {
  const { and, or } = scene.spellings.operators;
  return [
    say('twoTests'),
    has(scene, 'and')
      ? say('joinTests', { and: quote(and![0]!), or: quote(or![0]!) })
      : say('nestTests'),
  ];
}

const LESSONS: Record<HabitKind, (place: Place) => Lesson> = {
  name: ({ word: { text }, scene, tell }) =>
    scene.prefix !== '' && !/^[$_#]/.test(text)
      ? [tell('nameLacksPrefix', { prefix: quote(scene.prefix) })]
      : text !== scene.own(text) && [tell('nameHasSigil', { sigil: quote(text[0]!) })],
  text: ({ word, scene, tell }) =>
    scene.language.profile.output !== 'template' &&
    scene.typeIn(word.text) !== 'text' && [tell('doubleQuotes')],
  constant: ({ word, scene, tell }) => {
    const { truth, words } = scene.language.semantics;
    const meaning = foreignMeaning(word.text) as 'true' | 'false' | 'null';
    const right =
      meaning === 'null'
        ? undefined
        : truth === 'boolean'
          ? words![meaning]
          : String(Number(meaning === 'true'));
    return (
      scene.typeIn(word.text) === 'word' && [
        tell('lacks'),
        right ? say('useInstead', { right: quote(right) }) : undefined,
      ]
    );
  },
  insertion: ({ tell }) => [tell('noInsertions')],
  format: ({ tell }) => [tell('noInsertions')],
  bareEscape: ({ tell }) => [tell('escapeOutsideText')],
  decimalComma: () => [say('decimalComma')],
  printedComparison: ({ word, scene, tell }) => [
    tell('notAnOperator'),
    say('signOrQuotes', { right: quote(scene.spellings.operators[word.operation!]?.[0] ?? '') }),
  ],
  zeroFirst: ({ scene }) => !scene.spellings.isPrefix && [say('zeroFirst')],
  twoPoints: () => [say('twoPoints'), say('onePointOrTwoNumbers')],
  percentage: () => [say('notAPercentage'), say('divideByHundred')],
  unclearPercentage: () => [say('notAPercentage'), say('partOrNumber')],
  unit: () => [say('numberHasUnit'), say('unitInText')],
  letterForZero: () => [say('letterForZero')],
  squareGroup: ({ scene, tell }) => [
    tell(scene.spellings.isPrefix ? 'noBrackets' : 'groupsWithParentheses'),
  ],
  operator,
  negation: ({ word, scene, tell }) => {
    const [right] = scene.spellings.operators.not ?? [];
    if (!right) return [tell('lacks'), say('useOpposite')];
    return (
      word.text !== right && [tell('notAnOperator'), say('useInstead', { right: quote(right) })]
    );
  },
  operatorFirst: ({ scene, tell }) => !scene.spellings.isPrefix && [tell('operatorsBetween')],
  operatorBetween: ({ scene, tell }) => scene.spellings.isPrefix && [tell('operatorsFirst')],
  // The parser's own message counts the operands.
  spareOperand: () => undefined,
  brackets: ({ scene, tell }) => scene.spellings.brackets === '' && [tell('noBrackets')],
  missingTimes: () => [say('missingTimes')],
  missingSign: () => [say('missingSign'), say('writeEverySign')],
  timesOrUnit: ({ scene, tell }) => [
    tell('wordAfterNumber'),
    say('timesOrUnit', { right: quote(scene.spellings.operators.multiply![0]!) }),
  ],
  unclearDivisor: () => [say('missingTimes'), say('bracketDivisor')],
  missingJoin: (place) => joining(place, say('missingJoin')),
  tightJoin: ({ scene }) => scene.spellings.operators.join?.[0] === '.' && [say('joinNeedsSpaces')],
  dotBetweenValues: ({ word, scene }) => {
    const { join: [join] = [], multiply } = scene.spellings.operators;
    const isOwnJoin = join === '.' && word.space !== '' && scene.source[word.end] === ' ';
    return (
      !isOwnJoin && [
        say('dotBetweenValues'),
        say(join ? 'multiplyOrJoin' : 'useInstead', {
          right: quote(multiply![0]!),
          join: quote(join ?? ''),
        }),
      ]
    );
  },
  separator: (place) =>
    !(isTyped(place.scene) && place.word.text === ',') && joining(place, place.tell('doesNotJoin')),
  chain: ({ scene }) =>
    (isTyped(scene) || !has(scene, 'and')) && [
      say('chainedTests'),
      has(scene, 'and') ? undefined : say('nestTests'),
    ],
  halfComparison: () => [say('halfComparison')],
  twoTests,
  twoBounds: twoTests,
  length: ({ word, scene, tell }) =>
    word.text.startsWith('.') &&
    (word.text !== '.TAM' || scene.source[word.end] === '(') && [
      tell('lacks', { found: quote(word.text + (scene.source[word.end] === '(' ? '()' : '')) }),
      say('lengthIs', { right: '`.TAM`' }),
    ],
  equals: ({ scene, tell }) => [
    tell('lacks'),
    say('compareWith', { operator: quote(scene.spellings.operators.equal![0]!) }),
  ],
  method: ({ tell }) => [tell('lacks'), say('noMethods')],
  append: ({ tell }) => [tell('lacks'), say('whyAppend')],
  conversion: ({ scene, tell }) => [
    tell('noConversions'),
    say(isTyped(scene) ? 'declareWithType' : 'useAsItIs'),
  ],
  library: ({ tell }) => [tell('lacks')],
  emptyBrackets: () => [say('emptyBrackets'), say('whyWholeArray')],
  typeInValue: ({ scene, tell }) => [
    isTyped(scene) ? say('typeOnlyInDeclaration') : tell('noTypes'),
  ],
  reader: ({ word, scene, tell }) => {
    const read = scene.spellings.commands.read ?? '';
    if (![read.replace('#', ''), read].includes(word.text))
      return [tell('unknownHere'), tell('toRead', { right: quote(read) })];
    if (!scene.language.profile.readsInExpressions) return [tell('readGivesNothing')];
    return (
      /^\s*\(\s*\)/.test(scene.source.slice(word.end, word.end + 9)) && [tell('readTakesNothing')]
    );
  },
  prompt: ({ scene, tell }) =>
    scene.language.profile.arrays === 'vectors'
      ? [say('promptInParentheses')]
      : [tell('readHasPrompt'), tell('promptFirst')],
  readOfText: ({ scene, tell }) => [
    tell('readHasPrompt'),
    tell('toPrint', { right: quote(commandFor('print', scene)!) }),
  ],
  promptOrPrint: ({ scene, tell }) => [
    tell('readHasPrompt'),
    tell('askOrPrint', { right: quote(commandFor('print', scene)!) }),
  ],
  wordInRead: ({ word, scene, tell }) =>
    ![scene.source[word.start - 1], scene.source[word.end]].includes(',') &&
    (!scene.isVariable(word) || word.text === 'e') && [tell('readsOne'), tell('promptFirst')],
  severalReads: ({ scene, tell }) => !isTyped(scene) && [tell('readsOne')],
  severalDeclared: ({ word, scene, tell }) =>
    isTyped(scene)
      ? word.text !== ',' && [say('missingToken', { token: '`,`' })]
      : [tell('declaresOne')],
  declaredType: ({ scene, tell }) => !isTyped(scene) && [tell('noTypes')],
  typeLast: ({ scene, tell }) => [tell(isTyped(scene) ? 'typeFirst' : 'noTypes')],
  array: ({ piece, scene, tell }) =>
    isTyped(scene) &&
    piece.topic === 'declare' &&
    (piece.head?.text !== 'array' || piece.rest[0]?.text.startsWith('_')) && [
      tell('arrayForm'),
      say('forExample', { example: '`array int _v[3];`' }),
    ],
  list: ({ word, piece, scene, tell }) =>
    !['if', 'elif', 'while'].includes(piece.topic ?? '') &&
    word.text !== (isTyped(scene) ? '{' : '[') && [tell('listForm')],
  valued: ({ scene, tell }) =>
    scene.language.profile.declarations === 'bare' && [
      tell('declaresOnly'),
      tell('toAssign', { right: quote(commandFor('assign', scene)!) }),
    ],
  assignSign,
  compound: ({ word, scene, tell }) =>
    !(scene.language.profile.countedLoop === 'for' && /^(?:\+\+|--)$/.test(word.text)) && [
      tell('lacks'),
    ],
  noAssignSign,
  reversed: ({ piece, tell }) => [
    piece.head ? tell('variableFirst', { command: quote(piece.head.text) }) : say('targetOnLeft'),
  ],
  noTarget: ({ piece, tell }) => [tell('variableFirst', { command: quote(piece.head!.text) })],
  unusedValue: () => [say('resultUnused')],
  textAlone: ({ scene, tell }) => [
    say('textAlone'),
    tell('toPrint', { right: quote(commandFor('print', scene)!) }),
  ],
  bareCall: ({ word, scene }) =>
    scene.isFunction(word.text) && [say('calledWithoutBrackets', { name: quote(word.text) })],
  noStep: () => [say('forLacksStep'), say('addStep')],
  unclearDirection: () => [say('unclearDirection'), say('writeTestAndStep')],
  unclearBound: ({ word, scene }) =>
    (!isTyped(scene) || word.text === ';') && [say('unclearBound'), say('writeTestAndStep')],
  untypedParameter: ({ scene }) => isTyped(scene) && [say('parameterTypes')],
};

/** Those that say more about the line as a whole come first, and then the earliest. */
const WHOLE_LINE = new Set<Habit['kind']>([
  'unusedValue',
  'reversed',
  'valued',
  'readOfText',
  'twoTests',
  'twoBounds',
  'prompt',
]);

export function causesIn(habits: readonly Habit[], piece: Piece, scene: Scene): Cause[] {
  const { print, read = '', declare = '' } = scene.spellings.commands;
  const commands = { print: quote(print!), read: quote(read), command: quote(declare) };
  const rank = ({ kind, word }: Habit) =>
    kind === 'name' ? Infinity : kind === 'reader' ? -2 : WHOLE_LINE.has(kind) ? -1 : word.start;
  return habits
    .toSorted((a, b) => rank(a) - rank(b) || a.word.start - b.word.start)
    .flatMap(({ kind, word }) => {
      if (isDoubt(kind)) return [];
      const tell: Place['tell'] = (key, more) => ({
        key,
        args: { ...scene.named, ...commands, found: quote(word.text), ...more },
      });
      const lesson = LESSONS[kind]({ word, piece, scene, tell });
      return lesson
        ? [{ at: word, message: lesson[0], advice: lesson[1], isGuess: GUESSES.has(kind) }]
        : [];
    });
}

/** What is wrong with the way that a piece ends. */
export function causeInTail(
  { head, tail, end }: Piece,
  isHeader: boolean,
  scene: Scene,
): Cause | undefined {
  const { lineBased } = scene.language;
  const keyword = quote(head?.text ?? '');
  const wrong = tail.find(({ text }, at) => lineBased || text !== (isHeader ? '{' : ';') || at > 0);
  if (wrong?.text === ';')
    return {
      at: wrong,
      message: lineBased
        ? say('noSemicolon', scene.named)
        : isHeader
          ? say('semicolonAfter', { keyword })
          : say('needlessSemicolon'),
    };
  if (wrong)
    return {
      at: wrong,
      message: say('opensWithout', { ...scene.named, found: quote(wrong.text) }),
    };
  if (lineBased || tail.length > 0) return undefined;
  return {
    at: { start: end, end },
    message: isHeader ? say('needsBraces', { keyword }) : say('missingToken', { token: '`;`' }),
  };
}

/** What is wrong with the shape of a line whose words are all the language's own. */
export function causeInShape(
  form: Form,
  { head, rest, topic }: Piece,
  scene: Scene,
): Cause | undefined {
  if (!head) return undefined;
  const {
    named,
    spellings: { brackets, commands },
  } = scene;
  const keyword = quote(head.text);
  const at = rest[0] ?? head;
  const cause = (message: Message, place = at): Cause => ({ at: place, message });
  const isWrapped = at.text === brackets[0] && closingAt(rest, 0) === rest.length - 1;
  const countsDown =
    form.kind === 'Counting' &&
    form.step &&
    stepFrom(form.counter.name, form.step.value)?.sign === -1;
  if (countsDown && isTyped(scene) && topic === 'for')
    return {
      at: head,
      message: say('countsUpOnly', { keyword }),
      advice: say('countByHand', { keyword: quote(commands.while!) }),
    };
  if (form.kind === 'Counting')
    return cause(
      topic === 'for' ? say('forForm', { ...named, keyword }) : say('takesOnlyTest', { keyword }),
      head,
    );
  if (form.kind === 'Signature')
    return cause(
      isTyped(scene) && !form.result ? say('needsResultType') : say('functionForm', named),
    );
  if (form.kind === 'Reads') return cause(say('readForm', named));
  if (form.kind === 'Declaration')
    return form.declarators.some(({ isArray }) => isArray)
      ? cause(say('arrayForm', named))
      : undefined;
  if (brackets === '') return at.text === '(' ? cause(say('noBrackets', named)) : undefined;
  if (form.kind === 'Print' && form.parts.length === 0)
    return cause(say('printsNothing', { print: keyword }), rest[0] ?? { ...head, start: head.end });
  if (form.kind === 'Print')
    return at.text === '=' || at.text === ':'
      ? cause(say('takesNoSign', { ...named, command: keyword, found: quote(at.text) }))
      : cause(say('needsParentheses', { command: quote(commands.print!) }));
  if (form.kind !== 'Test') return undefined;
  if (!isWrapped)
    return cause(
      say(brackets === '()' ? 'testInParentheses' : 'testInSquareBrackets', { keyword }),
    );
  return scene.language.profile.singleComparisons
    ? cause(say('needsComparison', named), rest[1])
    : undefined;
}
