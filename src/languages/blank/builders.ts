import { read } from '../../model/build.js';
import * as build from '../../syntax/builders.js';
import { tokenSpan, type Token } from '../../syntax/token.js';
import { precedence } from './lexer.js';

export const infix = build.infix(precedence.meanings);

export const text = ([token]: [Token]) => build.text(token, token.text.slice(1, -1));

export const ask = ([token]: [Token]) => read('any', tokenSpan(token));
