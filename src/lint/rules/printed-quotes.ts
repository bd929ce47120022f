import { inBoth } from '../../diagnostics/bilingual.js';
import { say } from '../../diagnostics/catalogue.js';
import { phrasesOf, type Phrases } from '../../languages/phrases.js';
import type * as N from '../../model/nodes.js';
import type { Rule } from '../rule.js';
import type { Subject } from '../subject.js';

/** What follows a closing quote in a print from elsewhere: `, total` or ` + total + "`. */
const JOINED_NAME = /["“”]\s*[,+.&]?\s*\$?([\p{L}_][\p{L}\p{N}_]*)\s*(?:[,+.&]?\s*["“”]|$)/gu;

interface Quoted {
  /** The marks at fault. */
  count: number;
  /** The statements that print what was meant. */
  meant: string[];
}

/** Where a text has only an opening quote. */
function closedText(
  text: string,
  phrases: Phrases,
  isVariable: (name: string) => boolean,
): Quoted | undefined {
  const [inside, rest, more] = text.slice(1).split(/["”]/);
  if (rest === undefined || more !== undefined || inside!.includes('“')) return undefined;
  const name = rest.replace(/^[\s,+.&]*|[\s;]*$/g, '');
  if (name !== '' && !isVariable(name)) return undefined;
  const values = [phrases.text!(inside!.trimEnd()), ...(name ? [name] : [])];
  return { count: 1, meant: values.map((it) => phrases.print(it)) };
}

/** Where a text has no quotes at all. */
function quotedTemplate(
  text: string,
  phrases: Phrases,
  isVariable: (name: string) => boolean,
): Quoted | undefined {
  if (!/^\s*["“']/.test(text)) return undefined;
  const trimmed = text.trim();
  const joined = trimmed
    .slice(1)
    .replace(JOINED_NAME, (all, name: string) => (isVariable(name) ? `$${name}` : all));
  const closer = trimmed.startsWith("'") ? /'(?=\\?$)/ : /["”](?=\\?$)/;
  const inside = joined.replace(closer, '');
  const wasQuoted = inside !== trimmed.slice(1);
  return wasQuoted && !/["“”]/.test(inside)
    ? { count: 2, meant: [phrases.print(inside)] }
    : undefined;
}

/** A fixed text that is no prompt, in a program whose author also writes words without quotes. */
const mayBeQuotation = (print: N.Print, text: string, subject: Subject): boolean =>
  print.parts.length === 1 &&
  /[^:\s]\s*["”']\s*$/.test(text) &&
  subject.statements[subject.statements.indexOf(print) + 1]?.kind !== 'Input' &&
  subject
    .all('Print')
    .some(
      ({ parts: [first] }) =>
        first?.kind === 'Text' && /^[^"“']*\p{L}{2}[^"“']*$/u.test(first.value),
    );

export const printedQuotes: Rule = {
  code: 'printed-quotes',
  doc: {
    what: [
      'A closing quote on a Krauts text, or quotes around a GB text.',
      'Aspas no final de um texto de Krauts, ou em volta de um texto de GB.',
    ],
    why: [
      'They are part of the text, so they are printed. A quotation inside a text is not reported.',
      'Elas fazem parte do texto, então são impressas. Uma citação no meio do texto não é apontada.',
    ],
    language: 'krauts',
    example: inBoth('prt "«Good morning|Bom dia»"'),
    instead: inBoth('prt "«Good morning|Bom dia»'),
  },
  *check(subject) {
    const { source, language, analysis } = subject;
    if (language.profile.textVariables) return;
    const phrases = phrasesOf(language);
    const isVariable = (name: string) => analysis.names.bindings.some((it) => it.name === name);
    for (const node of subject.all('Print')) {
      if (node.parts[0]?.kind !== 'Text') continue;
      const span = { start: node.parts[0].start, end: node.parts.at(-1)!.end };
      const text = source.slice(span.start, span.end);
      const quoted = (phrases.text ? closedText : quotedTemplate)(text, phrases, isVariable);
      if (!quoted) continue;
      const { count, meant } = quoted;
      const mark = text.trimStart().startsWith("'") ? "'" : '"';
      const reason = say(phrases.text ? 'whyNoClosingQuote' : 'whyNoTextQuotes', {
        language: language.title,
      });
      // A format of C would be printed as it is.
      const isUnclear =
        /%[\d.]*[dfs]\b/.test(text) || (count === 2 && mayBeQuotation(node, text, subject));
      yield subject.advise(
        { ...span, message: say('printedQuotes', { count, mark }), hint: reason },
        (_, written) =>
          isUnclear ? [] : [{ reason, edits: [written.replaceStatement(node, ...meant)] }],
      );
    }
  },
};
