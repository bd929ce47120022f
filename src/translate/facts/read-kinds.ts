import { say } from '../../diagnostics/catalogue.js';
import { describeKind } from '../../diagnostics/describe-kind.js';
import type * as N from '../../model/elaborated.js';
import { isComparison, isOrdering } from '../../model/queries.js';
import * as T from '../../model/type.js';
import { eachExpression, eachStatement, operandsOf } from '../../model/walk.js';
import { isNumeric } from '../../runtime/input.js';
import { Context } from '../context.js';
import { DisjointSets } from '../facts/disjoint-sets.js';
import { NumberNeeds } from './number-needs.js';
import { hintsByRead, type Hint } from './read-hints.js';
import { readsForSeveralCallers, readsInOneVector } from './shared-reads.js';

/** How an untyped read's value is used, from the weakest sign of its type to the strongest. */
const USES = [
  'joined',
  'paired',
  'comparedWithText',
  'addedOrCompared',
  'measured',
  'computed',
] as const;
type Use = (typeof USES)[number];

export interface ReadUse {
  kind: 'number' | 'text';
  /** A text would stop the source with an error, whichever way it went. */
  certain: boolean;
  /** The other kind would stop the source, or else be used as this one is. */
  isSafe: boolean;
  /** What the program does depends on the kind, beyond how the value prints or whether it is equal. */
  matters: boolean;
  /** It is added to or compared with something that has a kind. */
  evident: boolean;
  /** It is only printed, and neither its name, its prompt nor a sample hints at a kind. */
  guessed: boolean;
  /** It is compared with other answers. */
  paired: boolean;
  /** Its name or prompt hints at the other kind. */
  soundsOtherwise: boolean;
  /** The program seems to expect both kinds, or the kind that its use does not show. */
  isTwoSided: boolean;
}

const mayBeNumeric = (shape: string): boolean => isNumeric(shape.replaceAll(T.HOLE, '1'));

function useOf(
  parent: N.Expression,
  other: N.Expression | undefined,
  { ordersTexts }: N.Program['semantics'],
): Use | undefined {
  if (parent.kind === 'Index') return 'computed';
  if (parent.kind === 'Unary')
    return parent.operator === 'length'
      ? 'measured'
      : parent.operator === 'truthy'
        ? undefined
        : 'computed';
  if (parent.kind !== 'Binary') return undefined;
  const { operator } = parent;
  if (operator === 'join') return 'joined';
  if (operator !== 'plus' && (!isComparison(operator) || (isOrdering(operator) && !ordersTexts)))
    return 'computed';
  if (T.isOnly(other!.type, T.TEXT)) return operator === 'plus' ? 'joined' : 'comparedWithText';
  if (!T.mayBe(other!.type, T.NUMBER)) return undefined;
  return operator === 'plus' || other!.type!.reads.length === 0 ? 'addedOrCompared' : 'paired';
}

/** The variables that the program itself gives a number, as it does a running maximum. */
function startedAsNumbers({ body }: N.Program): Set<string> {
  const names = new Set<string>();
  eachStatement(body, (node) => {
    if (node.kind === 'Assign' && node.declares !== 'bare' && T.isOnly(node.value.type, T.NUMBER))
      names.add(node.target.name);
  });
  return names;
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
  const linked = new DisjointSets<number>();
  const found: [number, Use][] = [];
  const sensitive = new Set<number>();
  const comparedWithDigits = new Set<number>();
  const orderedWithNumbers = new Set<number>();
  const started = startedAsNumbers(program);
  eachExpression(program.body, (parent) => {
    const operands = parent.kind === 'Index' ? [parent.index] : operandsOf(parent);
    if (parent.kind === 'Binary' && (parent.operator === 'plus' || isComparison(parent.operator))) {
      if (operands.every(({ type }) => type?.reads.length))
        linked.join(operands.flatMap(({ type }) => type!.reads));
    }
    operands.forEach(({ type }, at) => {
      if (!type?.reads.length) return;
      const other = operands[1 - at];
      const use = useOf(parent, other, program.semantics);
      const operator = 'operator' in parent ? parent.operator : '';
      const meetsOwnNumber =
        use === 'paired' &&
        isOrdering(operator) &&
        other!.kind === 'Variable' &&
        started.has(other!.name);
      const meetsOwnText =
        use === 'addedOrCompared' && operator !== 'plus' && T.mayBe(other!.type, T.TEXT);
      for (const read of type.reads) {
        if (use) found.push([read, use]);
        if (meetsOwnNumber) orderedWithNumbers.add(read);
        if (meetsOwnText) found.push([read, 'comparedWithText']);
        if (use === 'comparedWithText' && other!.type!.shapes?.some(mayBeNumeric))
          comparedWithDigits.add(read);
        if (
          operator === 'truthy' ||
          operator === 'length' ||
          (operator === 'plus' && use !== 'joined') ||
          (isOrdering(operator) && use !== 'computed')
        )
          sensitive.add(read);
      }
    });
  });
  eachStatement(
    program.body,
    (node) =>
      node.kind === 'Store' &&
      node.index.type?.reads.forEach((read) => found.push([read, 'computed'])),
  );

  const own = new Map<number, Set<Use>>();
  const shared = new Map<number, number>();
  for (const [read, use] of found) {
    own.set(read, (own.get(read) ?? new Set<Use>()).add(use));
    shared.set(linked.find(read), Math.max(shared.get(linked.find(read)) ?? -1, USES.indexOf(use)));
  }
  // Answers that are compared with each other must be of one kind.
  const hints = new Map<number, Set<Hint>>();
  for (const [read, more] of hintsByRead(program))
    hints.set(linked.find(read), new Set([...(hints.get(linked.find(read)) ?? []), ...more]));
  const [forSeveral, inOneVector] = [readsForSeveralCallers(program), readsInOneVector(program)];
  const numeric = numericReadsOf(program);
  return ({ start }) => {
    const isUsed = (...uses: Use[]) => uses.some((use) => own.get(start)?.has(use));
    const ownUse = (['computed', 'measured'] as const).find((use) => isUsed(use));
    const use = ownUse ?? USES[shared.get(linked.find(start)) ?? -1];
    const certain = numeric.has(start);
    const isSafe =
      ownUse === 'computed'
        ? certain || !(sensitive.has(start) || isUsed('comparedWithText', 'paired'))
        : ownUse === 'measured' && !isUsed('addedOrCompared', 'paired');
    const hinted = hints.get(linked.find(start)) ?? new Set();
    const matters = sensitive.has(start);
    const open = use === undefined || use === 'joined' || use === 'paired';
    const soundsLikeText = hinted.has('text') || hinted.has('thing');
    const soundsLikeNumber = hinted.has('number') || hinted.has('measure');
    const byUse =
      use === 'measured' || use === 'comparedWithText' || use === 'joined' ? 'text' : 'number';
    const byHint =
      (hinted.has('text') && !(soundsLikeNumber && matters)) ||
      (soundsLikeText && !soundsLikeNumber && !matters)
        ? 'text'
        : soundsLikeNumber
          ? 'number'
          : undefined;
    const kind = (open ? byHint : undefined) ?? byUse;
    const isUsedOtherwise =
      kind === 'number'
        ? isUsed('comparedWithText', 'measured')
        : isUsed('addedOrCompared') || orderedWithNumbers.has(start);
    const [soundsSo, soundsUnlike] =
      kind === 'number' ? [soundsLikeNumber, soundsLikeText] : [soundsLikeText, soundsLikeNumber];
    const soundsOtherwise = soundsUnlike && (kind === 'number' ? use !== 'computed' : open);
    const mayBeAnothers =
      !open &&
      (forSeveral.has(start)
        ? soundsUnlike || !soundsSo
        : inOneVector.has(start) && (soundsUnlike || (!soundsSo && isUsed('joined'))));
    return {
      kind,
      certain,
      isSafe,
      matters,
      evident: !open,
      guessed: open && hinted.size === 0,
      paired: use === 'paired',
      soundsOtherwise,
      isTwoSided:
        !certain &&
        (comparedWithDigits.has(start) ||
          isUsedOtherwise ||
          (soundsOtherwise && (open || matters)) ||
          mayBeAnothers),
    };
  };
}

/** Whether the kind that was chosen may surprise someone whose answer the source would have taken. */
function isWorthTelling(use: ReadUse, { isPlain, profile }: Context): boolean {
  if (use.certain) return false;
  if (use.isTwoSided) return true;
  // There, a text is still read, and stops the program where it is computed with.
  if (profile.input === 'untyped' && use.kind === 'number') return false;
  return !isPlain || use.guessed || use.soundsOtherwise;
}

/** The answers of a read are of one kind from here on. */
export function assumeKind(read: N.Read, use: ReadUse, context: Context): void {
  context.assumedAnswers.set(read.start, use.kind);
  if (isWorthTelling(use, context))
    context.warn('input-type', read, say('readTyped', { kind: describeKind(use.kind) }));
}
