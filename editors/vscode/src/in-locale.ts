import * as vscode from 'vscode';
import { pick, type Bilingual } from '../../../src/diagnostics/bilingual.js';
import { localeFor } from '../../../src/diagnostics/catalogue.js';

export const inLocale = (text: Bilingual): string => pick(text, localeFor(vscode.env.language));
