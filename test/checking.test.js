import './checking/comments.js';
import './checking/controls.js';
import './checking/format.js';
import './checking/habits.js';
import './checking/lint.js';
import './checking/meaning-errors.js';
import './checking/suppressions.js';
import './checking/syntax-errors.js';
