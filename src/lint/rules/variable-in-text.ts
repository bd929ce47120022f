import type { Mention } from '../../corrections/index.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { isEquality, isLiteral, isVariable } from '../../model/queries.js';
import { contains, spanOf } from '../../model/span.js';
import { eachPart } from '../../model/walk.js';
import { printedSums } from '../printed-sums.js';
import type { Rule } from '../rule.js';
import { Subject } from '../subject.js';
import { isBareDeclaration, isInput, type Write } from '../writes.js';

/** How other languages insert a value: `{x}`, `${x}`, `#{x}` and `$x`. The `$` of `R$` is money, and stays. */
const INSERTION =
  /(?:(?<!R|US)\$|#)?\{([\p{L}\p{N}_]+)\}|(?:(?<!R|US)\$|(?<=(?:R|US)\$))([\p{L}_][\p{L}\p{N}_]*)/gu;
const WORD = /[%&@#]?([\p{L}_][\p{L}\p{N}_]*)/gu;

function* mentionsIn(subject: Subject, print: N.Print, pattern: RegExp): Generator<Mention> {
  const texts: N.TextLiteral[] = [];
  for (const part of print.parts)
    eachPart(part, (node) => node.kind === 'Text' && texts.push(node));
  for (const text of texts)
    for (const match of subject.source.slice(text.start, text.end).matchAll(pattern)) {
      const start = text.start + match.index;
      yield { name: (match[1] ?? match[2])!, text, print, start, end: start + match[0].length };
    }
}

const bindingOf = ({ analysis }: Subject, { name, print }: Mention) =>
  analysis.names.bindings.find(
    (it) => it.name === name && (!it.owner || contains(it.owner, print)),
  );

/** In `Sua media e` and `media: `, the word says what the value is, and does not stand for it. */
const isLabel = ({ source }: Subject, { text, start, end }: Mention): boolean =>
  /(?<![\p{L}$]|igual )(?:[ao]s?|s(?:ua|eu)s?|[dn][ao]|the|your) $/iu.test(
    source.slice(text.start, start),
  ) || /^ ?[:=]/.test(source.slice(end, text.end));

/** The last word that names a variable which has its value by then, and that nothing uses. */
function unusedMentions(subject: Subject, prints: readonly N.Print[]): Mention[] {
  const unused = new Map(
    subject.analysis.names.bindings
      .filter(({ reads }) => reads.length === 0)
      .map((it) => [it.name, it]),
  );
  const isTemplate = subject.language.profile.output === 'template';
  const found = new Map<string, Mention>();
  for (const print of unused.size > 0 ? prints : [])
    for (const mention of mentionsIn(subject, print, WORD)) {
      const { name, text, start, end } = mention;
      const binding = unused.get(name);
      if (!binding || (binding.owner && !contains(binding.owner, print))) continue;
      if ((binding.writes.at(-1) ?? binding.declaration).start > start) continue;
      // `a`, `e` and `o` are words as well as names.
      const isWord = name.length === 1 && /^ \p{L}/u.test(subject.source.slice(end, end + 2));
      if (isTemplate ? !isWord && !isLabel(subject, mention) : text.value === name)
        found.set(name, mention);
    }
  return [...found.values()];
}

/** The prompt for a variable, or a verdict such as `par` under a test of the flag of that name. */
function isMeantAsWord(subject: Subject, { name, print }: Mention): boolean {
  const testsIt = ({ test }: N.Branch) =>
    test?.kind === 'Binary' &&
    isEquality(test.operator) &&
    isVariable(test.left, name) &&
    test.right.kind === 'Number';
  const { writes } = subject.analysis.names.bindings.find((it) => it.name === name)!;
  const first = writes[0] && subject.writesOf(writes[0]).find((it) => !isBareDeclaration(it));
  return (
    (first !== undefined && isInput(first) && first.target.start > print.start) ||
    subject.written
      .pathOf(print)
      .some((outer) => outer.kind === 'If' && outer.branches.some(testsIt))
  );
}

/** Between quotes it may be a heading or a `fim`, unless it is the last print and names a running result. */
function isLastResult(subject: Subject, mention: Mention): boolean {
  const { name, print } = mention;
  const binding = bindingOf(subject, mention);
  const isUpdate = (read: N.Variable) => {
    const user = subject.written.statementOf(read);
    return user.kind === 'Assign' && user.target.name === name;
  };
  return (
    subject.all('Print').at(-1) === print &&
    subject.written.pathOf(print).length === 1 &&
    binding !== undefined &&
    binding.reads.every(isUpdate) &&
    standsForValue(subject, mention)
  );
}

/** `#Imprime (i)`, of a variable that is used, but printed nowhere. */
function loneMentions(subject: Subject, prints: readonly N.Print[]): Mention[] {
  const { bindings } = subject.analysis.names;
  const unprinted = new Set(
    bindings.filter(({ reads }) => reads.length > 0).map(({ name }) => name),
  );
  for (const { parts } of prints)
    for (const part of parts)
      eachPart(part, (it) => it.kind === 'Variable' && unprinted.delete(it.name));
  return prints
    .filter(
      ({ parts: [only, second] }) => !second && only?.kind === 'Text' && unprinted.has(only.value),
    )
    .flatMap((print) => [...mentionsIn(subject, print, WORD)])
    .filter(
      (mention) =>
        !isMeantAsWord(subject, mention) &&
        (subject.language.profile.output === 'template' || isLastResult(subject, mention)),
    );
}

/** A bare word may be only a word: one in the midst of prose, a prompt, a heading, or a verdict that a test has chosen. */
function standsForValue(subject: Subject, mention: Mention): boolean {
  const { source, written } = subject;
  const { name, text, print, start, end } = mention;
  const binding = bindingOf(subject, mention)!;
  const loop = written.loopOf(print);
  const given = (subject.writes.get(binding) ?? []).filter(
    (it) =>
      !isBareDeclaration(it) &&
      !(it.value && isLiteral(it.value)) &&
      (it.target.start < start || (loop && contains(loop, it.target))),
  );
  const choice = written.pathOf(print).find(({ kind }) => kind === 'If');
  const isSetThere = ({ target }: Write) => choice!.start < target.start && target.start < start;
  if (choice && !given.some(isSetThere)) return false;
  // In `$total kg`, it is the unit.
  if (text.value.trim() === name && text.value.startsWith(' ') && print.parts.indexOf(text) > 0)
    return false;
  if (text.value.trim() === name)
    return given.some((it) => binding.reads.length === 0 || !isInput(it));
  const before = source.slice(text.start, start);
  const after = source.slice(end, text.end);
  // In `Dobro: n * 2`, it is part of a calculation.
  if (/^ ?[-+*/] ?[\w$]/.test(after)) return false;
  // `O dobro e dobro` has had its label, while one of `dias dias` is the unit.
  const [earlier, another] = [...mentionsIn(subject, print, WORD)].filter(
    (it) => it.name === name && it.start < start,
  );
  return (
    source.slice(start, end) !== name ||
    (/[:=$]\s*$/.test(before) && !/^ \p{L}/u.test(after)) ||
    (earlier !== undefined && !another && isLabel(subject, earlier))
  );
}

const ARITHMETIC = /\$?\{[^{}]*\w\s*[-+*/]\s*\$?\w[^{}]*\}|\$\([^()]*\w\s*[-+*/]\s*\$?\w[^()]*\)/;
const FORMAT = /%[-+\d.]*l?[dfsic](?![\p{L}\p{N}])/u;

export const variableInText: Rule = {
  code: 'variable-in-text',
  doc: {
    what: [
      'A printed text that names a variable which nothing else uses, or tries to insert one as another language does, with `{name}`, `$name` or `%d`. In GB, also a sum or product that is printed in place of its result.',
      'Um texto impresso que cita uma variável que nada mais usa, ou tenta inserir uma como em outra linguagem, com `{nome}`, `$nome` ou `%d`. Em GB, também uma soma ou um produto impresso no lugar do resultado.',
    ],
    why: [
      'The name is printed, not the value. In GB it needs a `$`; elsewhere it belongs outside the text.',
      'Sai o nome, e não o valor. Em GB falta o `$`; nas outras, o nome fica fora do texto.',
    ],
    language: 'gb',
    example: inBoth('#Var area = 6 * 7;\n#Imprime («Result|Resultado»: area)'),
    instead: inBoth('#Var area = 6 * 7;\n#Imprime («Result|Resultado»: $area)'),
  },
  *check(subject) {
    const prints = subject.all('Print');
    for (const print of subject.program.semantics.typing === 'static' ? prints : []) {
      const [first, second] = print.parts;
      const mark = second && first!.kind === 'Text' && FORMAT.exec(first!.value)?.[0];
      if (mark)
        yield subject.advise(
          { ...spanOf(first!), message: say('formatInText', { mark: quote(mark) }) },
          ({ unformatting }, written) => unformatting(written, print),
        );
    }
    if (subject.language.profile.output === 'template')
      for (const sum of printedSums(subject))
        yield { ...sum, message: say('arithmeticInText'), hint: say('storeResultFirst') };
    const namesVariable = (mention: Mention) => bindingOf(subject, mention) !== undefined;
    const inserted = prints
      .filter(({ start, end }) => /[{$]/.test(subject.source.slice(start, end)))
      .flatMap((print) => [...mentionsIn(subject, print, INSERTION)].filter(namesVariable));
    const mentions = [
      ...inserted,
      ...unusedMentions(subject, prints),
      ...loneMentions(subject, prints),
    ];
    const reported = new Set<N.Print>();
    for (const mention of mentions) {
      if (reported.has(mention.print)) continue;
      reported.add(mention.print);
      const sum = ARITHMETIC.exec(subject.source.slice(mention.print.start, mention.print.end));
      if (sum) {
        const start = mention.print.start + sum.index;
        yield {
          start,
          end: start + sum[0].length,
          message: say('arithmeticInText'),
          hint: say('storeResultFirst'),
        };
        continue;
      }
      const finding = {
        ...spanOf(mention),
        message: say('variableInText', { name: quote(mention.name) }),
      };
      const sure = mentions.filter(
        (it) => it.text === mention.text && (inserted.includes(it) || standsForValue(subject, it)),
      );
      yield sure.includes(mention)
        ? subject.advise(finding, ({ inserting }, written) => inserting(written, sure))
        : {
            ...finding,
            hint: subject.written.phrases.text
              ? say('whyNameOutsideText')
              : say('dollarIfMeant', { code: quote(`$${mention.name}`) }),
          };
    }
  },
};
