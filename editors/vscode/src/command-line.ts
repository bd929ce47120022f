// The command line that the extension carries. Imports run in order, so its controls are named first.
import './controls.js';
import '../../../src/bin/main.js';
