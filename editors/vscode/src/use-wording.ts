import { reword } from '../../../src/diagnostics/catalogue.js';
import { VSCODE_WORDING } from './wording.js';

reword(VSCODE_WORDING);
