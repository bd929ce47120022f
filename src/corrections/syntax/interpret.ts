// Makes a unit of one piece of a faulty line: by the smallest change that fits, or else by translating it.

import { quote, say } from '../../diagnostics/catalogue.js';
import { inSentences } from '../../diagnostics/suggest.js';
import * as build from '../../model/build.js';
import { spanOf } from '../../model/span.js';
import type { Reading } from '../reading/action.js';
import type { Form } from '../reading/form.js';
import type { Piece } from '../reading/pieces.js';
import { readPiece } from '../reading/read.js';
import { textOf, type Words } from '../reading/words.js';
import type { Cause, Scene } from '../scene.js';
import { TYPES, type Topic } from '../vocabulary.js';
import { frameOf } from '../writing/frames.js';
import { statementsFor } from '../writing/statements.js';
import { Unwritable } from '../writing/unwritable.js';
import { waysOf, Writer } from '../writing/writer.js';
import { causeInShape, causeInTail, causesIn } from './causes.js';
import { doubtIn, ownNameIn } from './doubts.js';
import { explainFailure } from './explain-failure.js';
import { causeInHead, commandFor, slipIn } from './heads.js';
import { unquotedSentence } from './repairs/quotes.js';
import { failureOf, finished, fits, isCloser } from './strict.js';
import { roleOf, startsBody, type Unit } from './unit.js';

const only = (...lines: string[]) => ({ ways: [lines], isSure: true });

/** For a first line that cannot be written, so that the rest of the program can still be read. */
export const standInFor = (topic: Topic | undefined, at: number, scene: Scene): Form | undefined =>
  topic === 'function'
    ? { kind: 'Signature', name: scene.madeUpName(at), parameters: [] }
    : topic === 'else' || topic === 'main'
      ? undefined
      : { kind: 'Test', test: build.binary('equal', build.number(0), 0) };

class Interpreter {
  private readonly unit: Unit;
  private readonly topic?: Topic;
  private readonly isHeader: boolean;
  private readonly inHead?: Cause;

  constructor(
    private readonly piece: Piece,
    private readonly scene: Scene,
  ) {
    const { head, words } = piece;
    const topic = (this.topic = piece.topic === 'brace' ? 'header' : piece.topic);
    this.unit = { ...spanOf(piece), role: roleOf(topic), topic, head, keyword: head ?? words[0]! };
    this.isHeader = startsBody(this.unit);
    this.inHead = head && topic !== 'close' ? causeInHead(head, topic!, scene) : undefined;
  }

  run(): Unit {
    const { piece, scene, topic, unit, inHead } = this;
    const { head, rest, words } = piece;
    const isBareSection = topic === 'declare' && rest.length === 0 && inHead;
    if (topic === 'close') return this.closer();
    if (topic === 'header' || isBareSection || (topic === 'main' && !commandFor(topic, scene))) {
      const opens = topic === 'main' || words.at(-1)!.text === '{';
      const message =
        piece.topic === 'brace'
          ? say('spareBrace')
          : say('noHeader', { ...scene.named, found: quote(textOf(words)) });
      const keyword = commandFor('else', scene);
      const followsBlock =
        piece.topic === 'brace' && scene.source.slice(0, piece.start).trimEnd().endsWith('}');
      const advice =
        followsBlock && keyword
          ? say('branchMayBeMissing', { keyword: quote(keyword) })
          : undefined;
      return {
        ...unit,
        role: opens ? 'opener' : 'nothing',
        cause: { at: unit.keyword, message, advice, isGuess: advice !== undefined },
        habit: 'header',
        isLacking: true,
        lines: only(),
      };
    }
    if (
      topic === 'repeat' ||
      topic === 'choose' ||
      topic === 'continue' ||
      (topic === 'function' && !commandFor(topic, scene))
    )
      return { ...unit, cause: { ...inHead!, isGuess: true }, isLacking: true, lines: only() };
    if (this.dividesWhole())
      return this.unwritten({
        at: head!,
        message: say('noTypes', scene.named),
        advice: say('noQuotient'),
      });
    if (!head && rest.length === 0)
      return {
        ...unit,
        role: 'nothing',
        cause: { at: piece, message: say('needlessSemicolon') },
        lines: only(),
      };
    const own =
      unit.role === 'statement' && !fits(textOf(words), scene)
        ? ownNameIn(piece, scene)
        : undefined;
    if (own) {
      const cause = inHead ?? this.translated().cause!;
      const advice = inSentences(cause.advice, say('orOwnName', { name: quote(own) }));
      return this.unwritten({ ...cause, advice });
    }
    return (
      this.respelt() ??
      (topic === 'else' || topic === 'main'
        ? { ...unit, cause: inHead ?? causeInTail(piece, true, scene) ?? this.failure() }
        : this.translated())
    );
  }

  /** Without its type, an `int` that is given a quotient would keep the fraction. */
  private dividesWhole(): boolean {
    const { piece, scene, topic } = this;
    const isWhole = topic === 'declare' && TYPES.get(piece.head!.bare) === 'int';
    const divides = (value: Words) =>
      value.some(({ text }) => /^\/=?$/.test(text) || (text === 'div' && scene.spellings.isPrefix));
    return (
      isWhole &&
      scene.language.profile.declarations !== 'typed' &&
      (divides(piece.rest) || piece.rest.some(({ text }) => scene.valuesOf(text).some(divides)))
    );
  }

  private closer(): Unit {
    const { piece, scene, unit } = this;
    const { text } = piece.head!;
    if (!isCloser(scene.typeIn(text), scene.language))
      return {
        ...unit,
        cause: { at: unit.keyword, message: say('strayCloser', { found: quote(text) }) },
      };
    const hasSemicolon = piece.tail.length > 0 && !fits(textOf(piece.words), scene);
    const message = scene.language.lineBased
      ? say('noSemicolon', scene.named)
      : say('needlessSemicolon');
    return {
      ...unit,
      code: text,
      cause: hasSemicolon ? { at: piece.tail[0]!, message } : undefined,
    };
  }

  private withCode(code: string, cause?: Cause): Unit {
    return { ...this.unit, cause, code, lines: only(code) };
  }

  /** All but its command and its ending is the language's own. */
  private respelt(): Unit | undefined {
    const { piece, scene, topic, inHead, isHeader } = this;
    const { head, rest, words } = piece;
    const whole = textOf(words);
    if ((!inHead || topic === 'main') && fits(whole, scene)) return this.withCode(whole);
    if (topic === 'main' && fits(`${whole} {`, scene))
      return this.withCode(`${whole} {`, causeInTail(piece, true, scene));
    const right = inHead ? commandFor(topic, scene) : (head?.text ?? '');
    // Another language's print has its own way with several values.
    const isForeignPrint =
      inHead && topic === 'print' && !head!.isMisspelt && !slipIn(head!, right!, scene);
    if (right === undefined || isForeignPrint) return undefined;
    const space =
      !head || rest.length === 0
        ? ''
        : rest[0]!.space || (inHead && (isHeader || rest[0]!.kind !== 'sign') ? ' ' : '');
    const code =
      right + space + textOf(rest) + (scene.language.lineBased ? '' : isHeader ? ' {' : ';');
    if (inHead && piece.tail[0]?.text === ';' && fits(`${code};`, scene) && !isHeader)
      return this.withCode(`${code};`, inHead);
    return fits(code, scene)
      ? this.withCode(code, inHead ?? causeInTail(piece, isHeader, scene))
      : undefined;
  }

  /** What the parser expected. */
  private failure(): Cause {
    const { piece, scene } = this;
    const failure = failureOf(scene.tokensOf(scene.textAt(piece), piece.start), scene);
    const problem = failure && explainFailure(failure, scene.language);
    if (!problem)
      return {
        at: piece,
        message: say('unknownHere', { ...scene.named, found: quote(this.unit.keyword.text) }),
        isGuess: true,
      };
    return { at: problem, message: problem.message, advice: problem.hint, isGuess: true };
  }

  private unwritten(cause: Cause): Unit {
    const { piece, scene, unit, topic, inHead, isHeader } = this;
    const code = scene.textAt(piece);
    const failure = inHead ? undefined : failureOf(scene.tokensOf(code, piece.start), scene);
    const ended = failure && finished(failure, code, scene);
    const kept =
      ended !== undefined && (scene.language.lineBased || ended.endsWith('{') === isHeader)
        ? ended
        : undefined;
    return {
      ...unit,
      cause: { ...cause, isGuess: true },
      code: kept,
      form: standInFor(topic, piece.start, scene),
      lines: kept === undefined ? only() : only(kept),
      isUnknown: !topic && (failure?.at ?? 0) <= 1,
    };
  }

  private read(): { reading?: Reading<Form>; repair?: Cause } {
    const { piece, scene } = this;
    const reading = readPiece(piece, scene);
    const hasVariables = reading?.habits.some(({ kind, word }) =>
      kind === 'name' ? scene.isVariable(word) : kind === 'operatorFirst',
    );
    const sentence = hasVariables ? undefined : unquotedSentence(piece, scene);
    return sentence
      ? { reading: readPiece({ ...piece, rest: sentence.words! }, scene), repair: sentence.cause }
      : { reading };
  }

  private translated(): Unit {
    const { piece, scene, unit, inHead, isHeader } = this;
    const { reading, repair } = this.read();
    const needsTest = isHeader && piece.rest.length === 0 && this.topic !== 'function';
    if (needsTest && !inHead)
      return this.unwritten({
        at: unit.keyword,
        message: say('needsTest', { keyword: quote(unit.keyword.text) }),
      });
    if (!reading) return this.unwritten(inHead ?? this.failure());
    const { value: form, habits } = reading;
    if (form.kind === 'Counting' && (unit.role === 'branch' || this.topic === 'if'))
      return this.unwritten(this.failure());
    const causes = causesIn(habits, piece, scene);
    const guess = [repair, ...causes].find((it) => it?.isGuess);
    if (guess) return this.unwritten(guess);
    const isLoneName = habits.some(
      ({ kind, word }) => kind === 'bareCall' && !scene.isFunction(word.text),
    );
    if (isLoneName) return this.unwritten(this.failure());

    const topic = form.kind === 'Counting' ? 'for' : this.topic;
    let lines;
    try {
      if (isHeader)
        frameOf(
          unit.role === 'branch' ? 'if' : topic!,
          [{ form, mayChange: new Set(), givesValue: false }],
          new Writer(scene),
        );
      else lines = waysOf(scene, (writer) => writer.lines(statementsFor(form, piece, writer)));
    } catch (thrown) {
      if (thrown instanceof Unwritable) return this.unwritten(thrown.reason);
      throw thrown;
    }
    const inShape = causeInShape(form, piece, scene);
    const isAboutShape =
      form.kind === 'Counting' && causes.every(({ message }) => message.key !== 'nameLacksPrefix');
    // Where a loop's three parts are the language's own, a slip inside one is the whole mistake.
    const [inPart] =
      isAboutShape && scene.language.profile.countedLoop === 'for'
        ? causesIn(
            habits.filter(({ kind }) => kind === 'length' || kind === 'operator'),
            piece,
            scene,
          )
        : [];
    const hasSpareOperand = habits.some(({ kind }) => kind === 'spareOperand');
    const cause = inHead ??
      repair ??
      (isAboutShape ? (inPart ?? inShape) : causes[0]) ??
      inShape ??
      causeInTail(piece, isHeader, scene) ?? { ...this.failure(), isGuess: !hasSpareOperand };
    if (cause.isGuess) return this.unwritten(cause);
    const doubt = doubtIn(habits, scene);
    if (doubt) return this.unwritten({ ...cause, advice: inSentences(cause.advice, doubt) });
    const isOnlyPrefix = cause === causes[0] && cause.message.key === 'nameLacksPrefix';
    return { ...unit, topic, cause, form, lines, habit: isOnlyPrefix ? 'prefix' : undefined };
  }
}

export const interpret = (piece: Piece, scene: Scene): Unit => new Interpreter(piece, scene).run();
