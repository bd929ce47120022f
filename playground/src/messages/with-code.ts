import { element } from '../dom.js';

/** The code may itself be a backtick, or end in one. */
const CODE = /`(.+?)`(?!`)/gs;

/** A message, with what stands between backticks shown as code. */
export const withCode = (message: string): Node[] =>
  message.split(CODE).map((piece, at) => (at % 2 ? element('code', '', piece) : new Text(piece)));

/** For where only plain text can stand. */
export const withoutCodeMarks = (message: string): string => message.replace(CODE, '$1');
