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

/** Chooses a type for each untyped read of a typed program, by its place, from how its value is used. */
export function readKinds(program: N.Program): (read: N.Read) => ReadUse {
  const uses = new ReadUses(program);
  const hints = new Map<number, Set<Hint>>();
  for (const [read, more] of hintsByRead(program))
    hints.set(uses.groupOf(read), new Set([...(hints.get(uses.groupOf(read)) ?? []), ...more]));
  const [forSeveral, inOneVector] = [readsForSeveralCallers(program), readsInOneVector(program)];
  const numeric = numericReadsOf(program);
  return ({ start }) => {
    const isUsed = (...some: Use[]) => uses.has(start, ...some);
    const use = uses.strongestOf(start);
    const certain = numeric.has(start);
    const matters = uses.sensitive.has(start);
    const isSafe = isUsed('computed')
      ? certain || !(matters || isUsed('comparedWithText', 'paired'))
      : isUsed('measured') && !isUsed('metByNumber', 'summed', 'paired');
    const evident = certain || uses.showsKind(start);

    const hinted = hints.get(uses.groupOf(start)) ?? new Set();
    const saysText = hinted.has('text') || (hinted.has('texts') && use !== 'summed');
    const soundsLikeText = hinted.has('text') || hinted.has('texts') || hinted.has('thing');
    const soundsLikeNumber = hinted.has('number') || hinted.has('measure');
    const byUse =
      !certain && (use === 'measured' || use === 'comparedWithText' || use === 'joined')
        ? 'text'
        : 'number';
    const byHint =
      (saysText && !(soundsLikeNumber && matters)) ||
      (soundsLikeText && !soundsLikeNumber && !matters)
        ? 'text'
        : soundsLikeNumber
          ? 'number'
          : undefined;
    const kind = (evident ? undefined : byHint) ?? byUse;

    // Numbers that end on `"fim"` are compared with a text, and names that end on 0 with a number.
    const mayEndOnText = use === 'comparedWithText' && matters && isUsed('paired') && !saysText;
    const mayEndOnNumber = use === 'metByNumber' && !matters && isUsed('joined');
    const isUsedOtherwise =
      kind === 'number'
        ? isUsed('comparedWithText', 'measured')
        : isUsed('metByNumber', 'summed') || uses.orderedWithNumbers.has(start) || mayEndOnText;
    const [soundsSo, soundsUnlike] =
      kind === 'number' ? [soundsLikeNumber, soundsLikeText] : [soundsLikeText, soundsLikeNumber];
    const soundsOtherwise =
      use === 'computed' ? hinted.has('text') : soundsUnlike && use !== 'measured';
    // A `senha` that is only tested against 1234 is read as a number, with a warning.
    const isOnlyTested = use === 'metByNumber' && !matters;
    const hasOwnUse = evident && uses.isOwn(start) && !forSeveral.has(start) && !mayEndOnNumber;
    const mayShareWithOtherKind =
      forSeveral.has(start) || (inOneVector.has(start) && isUsed('joined'));
    const seemsAnothers =
      evident &&
      (soundsUnlike ? !hasOwnUse || inOneVector.has(start) : !soundsSo && mayShareWithOtherKind);
    return {
      kind,
      certain,
      isSafe,
      matters,
      evident,
      guessed: !evident && hinted.size === 0,
      paired: use === 'paired',
      isVouchedFor: (hasOwnUse || soundsSo) && !soundsOtherwise,
      isTwoSided:
        !certain &&
        (uses.comparedWithDigits.has(start) ||
          isUsedOtherwise ||
          (soundsOtherwise && !isOnlyTested) ||
          seemsAnothers),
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
