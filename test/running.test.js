import './running/decimals.js';
import './running/errors.js';
import './running/grading.js';
import './running/semantics.js';
import './running/stepper.js';
