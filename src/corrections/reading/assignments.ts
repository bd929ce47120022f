// What each line seems to assign, in any language's way and although the program does not parse.

import { plain } from '../../diagnostics/suggest.js';
import { TOPICS } from '../vocabulary.js';
import { unwrapped, wordsOf, type Words } from './words.js';

export interface Assignment {
  name: string;
  /** Of `i++` and `i += 2`, the name and all after it. */
  value: Words;
}

export function assignmentIn(line: string): Assignment | undefined {
  const all = wordsOf(line);
  const end = all.findIndex(({ text }, at) => at > 0 && /^(?:;|~|#|\/\/)$/.test(text));
  const words = all.slice(Number(all[0]?.text === '#'), end < 0 ? undefined : end);
  const topic = words[1]?.kind === 'name' ? TOPICS.get(plain(words[0]!.text)) : undefined;
  const [target, ...rest] = words.slice(Number(topic === 'declare' || topic === 'assign'));
  const sign = rest[0]?.text ?? '';
  if (target?.kind !== 'name') return undefined;
  if (/^(?:=|<-|:=)$/.test(sign)) return { name: target.text, value: rest.slice(1) };
  if (/^(?:\+\+|--|[-+*/]=)$/.test(sign)) return { name: target.text, value: [target, ...rest] };
  return sign === '(' || topic === 'assign'
    ? { name: target.text, value: unwrapped(rest) }
    : undefined;
}
