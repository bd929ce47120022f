import './front-ends/lsp.js';
import './front-ends/teachers.js';
import './front-ends/trace.js';
