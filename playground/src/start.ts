import './messages/controls.js';

// One script is both the page and its workers, so that the playground is one file with one copy of the core.
void ('document' in globalThis ? import('./main.js') : import('./worker.js'));
