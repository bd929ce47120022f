// The cases of Moodle's Virtual Programming Lab. There, the form of an output says how it is compared.

import { quote, say } from '../../diagnostics/catalogue.js';
import { splitLines } from '../../runtime/input.js';
import { numbersIn } from '../comparing/compare-numbers.js';
import { FileProblem } from '../file-problem.js';
import type { Case, Expectation } from '../verdict.js';

export const isVplFile = (name: string): boolean => /\.cases(?:\.txt)?$/i.test(name);

const OWN = ['case', 'input', 'output'];
/** They change the marks, the run or the messages. In a text of several lines, any other `word=` is just text. */
const UNSUPPORTED =
  /^(?:gradereduction|inputend|outputend|multilineend|programtorun|programarg\w*|expectedexitcode|variation|timelimit|\w*message|\w+mark|casetitleformat)$/;

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const VPL_TOLERANCE = 1e-4;

interface Field {
  tag: string;
  value: string;
  line: number;
}

function fieldsIn(text: string, path: string): Field[] {
  const fields: Field[] = [];
  splitLines(text).forEach((content, at) => {
    const [, written = '', value = ''] = /^([A-Za-z\s]+)=(.*)$/.exec(content) ?? [];
    const tag = written.replace(/\s/g, '').toLowerCase();
    const last = fields.at(-1);
    const isInText = last !== undefined && last.tag !== 'case';
    if (OWN.includes(tag)) fields.push({ tag, value, line: at + 1 });
    else if (UNSUPPORTED.test(tag) || (tag && !isInText))
      throw new FileProblem(
        'usage',
        say('vplUnsupported', { what: quote(`${written.trim()}=`) }),
        path,
        at + 1,
      );
    else if (isInText) last.value += `\n${content}`;
  });
  return fields;
}

function expectationOf({ value, line }: Field, path: string): Expectation {
  const text = value.trim();
  const form = /^\/.+\/[a-z]*$/s.test(text)
    ? say('vplRegex')
    : /^\*\s*["+\-.\d]/.test(text)
      ? say('vplAsterisk')
      : undefined;
  if (form) throw new FileProblem('usage', say('vplUnsupported', { what: form }), path, line);
  if (/^".*"$/s.test(text)) return { expected: text.slice(1, -1), rule: { compare: 'lines' } };
  if (!text.split(/\s+/).every((it) => NUMBER.test(it)))
    return { expected: text, rule: { compare: 'words', ignore: ['case'], atEnd: text !== '' } };
  const largest = numbersIn(text).reduce((most, it) => Math.max(most, Math.abs(it)), 0);
  const isOneNumber = !/\s/.test(text);
  const tolerance = /[.e]/i.test(text)
    ? VPL_TOLERANCE * (isOneNumber && largest > 0 ? largest : 1)
    : 0;
  return { expected: text, rule: { compare: 'numbers', tolerance } };
}

export function vplCases(text: string, path: string): Case[] {
  const groups: Field[][] = [];
  for (const field of fieldsIn(text, path))
    if (field.tag === 'case' || groups.length === 0) groups.push([field]);
    else groups.at(-1)!.push(field);
  return groups.map((fields, at) => {
    const all = (tag: string) => fields.filter((it) => it.tag === tag);
    const [first, ...alternatives] = all('output').map((it) => expectationOf(it, path));
    return {
      name: all('case')[0]?.value.trim() || String(at + 1),
      input: all('input')
        .map(({ value }) => `${value}\n`)
        .join(''),
      ...(first ?? { expected: '', isOpen: true }),
      alternatives,
    };
  });
}
