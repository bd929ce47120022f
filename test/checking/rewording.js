import test from 'ava';
import { localize, reword, say } from '../../dist/lib/diagnostics/catalogue.js';
import { commandLineMessages } from '../support/command-line-messages.js';

test('a front end rewords a message, also inside another and by its arguments', (t) => {
  const hint = say('raiseBound', { option: '--max-depth' });
  const message = say('withHint', { message: say('stackFull', { limit: 2 }), hint });
  reword({
    stackFull: ['past {limit}', 'além de {limit} {limit:nível|níveis}'],
    raiseBound: ({ option }) => (option === '--max-depth' ? ['Depth', 'Fundura'] : ['', '']),
  });
  t.regex(localize(message, 'pt-BR'), /^além de 2 níveis.*Fundura$/);
  reword({});
  t.regex(localize(message, 'en'), /--max-depth raises/);
});

test('messages that name a flag or a command are found, until they are reworded', (t) => {
  const keys = ['shrinkIt', 'raiseBound', 'seeCheatSheet'];
  const found = (rewording) => keys.filter((key) => commandLineMessages(rewording).includes(key));
  t.deepEqual(found({}), keys);
  t.deepEqual(found({ shrinkIt: ['a', 'b'], raiseBound: ['a', '{option}'] }), keys.slice(1));
});
