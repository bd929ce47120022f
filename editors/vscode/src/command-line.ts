// The command line that the extension carries. Imports run in order, so its hints are reworded first.
import './use-wording.js';
import '../../../src/bin/main.js';
