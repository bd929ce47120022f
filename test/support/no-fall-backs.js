// A fall-back hides a faulty pass from users. It must not hide one from the tests.
import { localize } from '../../dist/lib/diagnostics/catalogue.js';
import { translator } from '../../dist/lib/translate/translate.js';

translator.onFallBack = ({ message }) => {
  throw new Error(`fell back: ${localize(message, 'en')}`);
};
