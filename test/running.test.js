import './running/decimals.js';
import './running/errors.js';
import './running/grading.js';
import './running/held-elements.js';
import './running/marking.js';
import './running/semantics.js';
import './running/stepper.js';
