import test from 'ava';
import { nameControls } from '../../dist/lib/diagnostics/catalogue.js';
import { controlMessages } from '../../dist/lib/diagnostics/messages/controls.js';
import { commandLineMessages } from '../support/command-line-messages.js';
import { translated } from '../support/translating.js';

test('only the names of controls hold a flag or a command', (t) => {
  t.deepEqual(commandLineMessages(), Object.keys(controlMessages));
});

test('a front end’s name for a control reaches hints and translated programs', (t) => {
  nameControls({ ...controlMessages, maxArrayControl: ['“Room”', '“Espaço”'] });
  const { text, diagnostics } = translated(
    'bfs',
    'int _n; | SysIn(_n); | array int _v[_n]; | SysOut(_v[0]);',
    'gb',
    { maxArray: 2 },
  );
  nameControls(controlMessages);
  t.regex(diagnostics.find(({ code }) => code === 'bounded').hint, /raise “Room”/);
  t.regex(text, /a larger “Room”/);
});
