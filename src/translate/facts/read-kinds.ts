// Chooses the kind of an untyped read. The choice goes without a warning only if something vouches for it.

import { say } from '../../diagnostics/catalogue.js';
import { describeKind } from '../../diagnostics/describe-kind.js';
import type * as N from '../../model/elaborated.js';
import { eachExpression } from '../../model/walk.js';
import { Context } from '../context.js';
import { NumberNeeds } from './number-needs.js';
import { hintsByRead, type Hint } from './read-hints.js';
import { ReadUses, type Use } from './read-uses.js';
import { readsForSeveralCallers, readsInOneVector } from './shared-reads.js';

export interface ReadUse {
  kind: 'number' | 'text';
  /** A text would stop the source with an error, whichever way it went. */
  certain: boolean;
  /** The other kind would stop the source, or else be used as this one is. */
  isSafe: boolean;
  /** What the program does depends on the kind, beyond how the value prints or whether it is equal. */
  matters: boolean;
  /** Its use shows the kind. */
  evident: boolean;
  /** Its use shows no kind, and neither its name, its prompt nor a sample hints at one. */
  guessed: boolean;
  /** It is compared with other answers. */
  paired: boolean;
  /** A use of its own or its words show the kind, and no word speaks against it. */
  isVouchedFor: boolean;
  /** The program seems to expect both kinds, or the kind that its use does not show. */
  isTwoSided: boolean;
}

/** The places at which every read, as a function may have been copied, must give a number. */
function numericReadsOf(program: N.Program): Set<number> {
  const { numeric } = new NumberNeeds(program);
  const [places, doubtful] = [new Set<number>(), new Set<number>()];
  eachExpression(
    program.body,
    (node) => node.kind === 'Read' && (numeric.has(node) ? places : doubtful).add(node.start),
  );
  return new Set([...places].filter((place) => !doubtful.has(place)));
}

/** What speaks for each kind, for one read. */
interface Signs {
  place: number;
  use: Use | undefined;
  certain: boolean;
  matters: boolean;
  evident: boolean;
  hints: ReadonlySet<Hint>;
  isForSeveral: boolean;
  isInOneVector: boolean;
}

type Kind = ReadUse['kind'];

const HINTS: Record<Kind, Hint[]> = {
  number: ['number', 'measure'],
  text: ['text', 'texts', 'thing', 'mention'],
};

const soundsLike = (kind: Kind, { hints }: Signs): boolean =>
  HINTS[kind].some((hint) => hints.has(hint));

const isUnhinted = ({ hints }: Signs): boolean => [...hints].every((hint) => hint === 'mention');

const saysText = ({ hints, use }: Signs): boolean =>
  hints.has('text') || (hints.has('texts') && use !== 'summed');

/** Where the kind matters, only clear words make a text: a number that was wanted would give a wrong result, and no error. */
function kindOf(signs: Signs): Kind {
  const { use, certain, matters, evident } = signs;
  if (certain) return 'number';
  if (!evident) {
    const mayBeNumber = soundsLike('number', signs);
    if (saysText(signs) && !(mayBeNumber && matters)) return 'text';
    if (mayBeNumber) return 'number';
    if (soundsLike('text', signs) && !matters) return 'text';
  }
  return use === 'measured' || use === 'comparedWithText' || use === 'joined' ? 'text' : 'number';
}

/** Whether some use suggests that answers of the other kind come too. */
function isUsedOtherwise(kind: Kind, signs: Signs, uses: ReadUses): boolean {
  const { place, use, matters } = signs;
  if (uses.comparedWithDigits.has(place)) return true;
  // A stored sum may be of two texts.
  if (!matters && uses.comparedWithSums.has(place) && !soundsLike(kind, signs)) return true;
  if (kind === 'number') return uses.has(place, 'comparedWithText', 'measured');
  // Numbers that end on `"fim"` are compared with a text, and with each other.
  const mayEndOnText =
    use === 'comparedWithText' && matters && uses.has(place, 'paired') && !saysText(signs);
  return (
    uses.has(place, 'metByNumber', 'summed') || uses.orderedWithNumbers.has(place) || mayEndOnText
  );
}

/** How far a kind can be relied on. */
function trustIn(
  kind: Kind,
  signs: Signs,
  uses: ReadUses,
): Pick<ReadUse, 'isVouchedFor' | 'isTwoSided'> {
  const { place, use, matters, evident, hints, isForSeveral, isInOneVector } = signs;
  const soundsSo = soundsLike(kind, signs) && !isUnhinted(signs);
  const soundsUnlike = soundsLike(kind === 'number' ? 'text' : 'number', signs);
  const isJoined = uses.has(place, 'joined');

  // What is only tested, as a `senha` against 1234 or a reply against "s", has the kind that it meets.
  const isTestedNumber = use === 'metByNumber' && !matters;
  const isTestedText =
    use === 'comparedWithText' &&
    !matters &&
    !isJoined &&
    !uses.has(place, 'paired') &&
    !uses.printed.has(place);
  const soundsOtherwise =
    use === 'computed' ? hints.has('text') : soundsUnlike && use !== 'measured' && !isTestedText;
  // `titulos` may be how many there are.
  const mayBeCount = kind === 'text' && matters && !evident && !hints.has('text');

  // Names that end on 0 are tested against a number too.
  const hasOwnUse = evident && uses.isOwn(place) && !isForSeveral && !(isTestedNumber && isJoined);
  const seemsAnothers =
    evident &&
    (soundsUnlike
      ? !hasOwnUse || isInOneVector
      : !soundsSo && (isForSeveral || (isInOneVector && isJoined)));
  return {
    isVouchedFor: (hasOwnUse || soundsSo) && !soundsOtherwise,
    isTwoSided:
      !signs.certain &&
      (isUsedOtherwise(kind, signs, uses) ||
        (soundsOtherwise && !isTestedNumber) ||
        mayBeCount ||
        seemsAnothers),
  };
}

/** Chooses a type for each untyped read of a typed program, by its place, from how its value is used. */
export function readKinds(program: N.Program): (read: N.Read) => ReadUse {
  const uses = new ReadUses(program);
  const byGroup = new Map<number, Set<Hint>>();
  for (const [read, more] of hintsByRead(program))
    byGroup.set(uses.groupOf(read), new Set([...(byGroup.get(uses.groupOf(read)) ?? []), ...more]));
  const [forSeveral, inOneVector] = [readsForSeveralCallers(program), readsInOneVector(program)];
  const numeric = numericReadsOf(program);
  return ({ start: place }) => {
    const use = uses.strongestOf(place);
    const certain = numeric.has(place);
    const matters = uses.sensitive.has(place);
    const evident = certain || uses.showsKind(place);
    const hints = byGroup.get(uses.groupOf(place)) ?? new Set<Hint>();
    const [isForSeveral, isInOneVector] = [forSeveral.has(place), inOneVector.has(place)];
    const signs = { place, use, certain, matters, evident, hints, isForSeveral, isInOneVector };
    const kind = kindOf(signs);
    return {
      kind,
      certain,
      isSafe: uses.has(place, 'computed')
        ? certain || !(matters || uses.has(place, 'comparedWithText', 'paired'))
        : uses.has(place, 'measured') && !uses.has(place, 'metByNumber', 'summed', 'paired'),
      matters,
      evident,
      guessed: !evident && isUnhinted(signs),
      paired: use === 'paired',
      ...trustIn(kind, signs, uses),
    };
  };
}

/** Whether the kind that was chosen may surprise someone whose answer the source would have taken. */
function isWorthTelling(use: ReadUse, { isPlain, profile }: Context): boolean {
  if (use.certain) return false;
  if (use.isTwoSided) return true;
  // There, a text is still read, and stops the program where it is computed with.
  if (profile.input === 'untyped' && use.kind === 'number') return false;
  return !isPlain || !use.isVouchedFor;
}

/** The answers of a read are of one kind from here on. */
export function assumeKind(read: N.Read, use: ReadUse, context: Context): void {
  context.assumedAnswers.set(read.start, use.kind);
  if (isWorthTelling(use, context))
    context.warn('input-type', read, say('readTyped', { kind: describeKind(use.kind) }));
}
