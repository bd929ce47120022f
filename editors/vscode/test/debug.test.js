// Drives the debug adapter, as a process, through the protocol that the editor speaks.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { build } from 'esbuild';
import { sandbox, temporaryFolder } from '../../../test/support/cli.js';
import { ROOT } from '../../../test/support/fixtures.js';
import { program } from '../../../test/support/programs.js';

const built = temporaryFolder();
const ADAPTER = built.path('adapter.cjs');

test.before(() =>
  build({
    entryPoints: [join(ROOT, 'editors/vscode/src/debug-adapter.ts')],
    outfile: ADAPTER,
    bundle: true,
    platform: 'node',
  }),
);
test.after.always(built.remove);

async function connect(t, locale = 'en') {
  const child = spawn(process.execPath, [ADAPTER], { stdio: ['pipe', 'pipe', 'inherit'] });
  t.teardown(() => child.kill());
  const messages = new EventEmitter();
  const client = { console: '' };
  let [pending, seq] = [Buffer.alloc(0), 0];
  child.stdout.on('data', (chunk) => {
    pending = Buffer.concat([pending, chunk]);
    for (let header; (header = /^Content-Length: (\d+)\r\n\r\n/.exec(pending.subarray(0, 40)));) {
      const end = header[0].length + Number(header[1]);
      if (pending.length < end) return;
      const message = JSON.parse(pending.subarray(header[0].length, end));
      pending = pending.subarray(end);
      if (message.event === 'output')
        client.console = (client.console + message.body.output).split('\x1b[2J').at(-1);
      messages.emit(message.event ?? String(message.request_seq), message);
    }
  });
  client.send = async (command, args = {}) => {
    const text = JSON.stringify({ type: 'request', seq: ++seq, command, arguments: args });
    child.stdin.write(`Content-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`);
    return (await once(messages, String(seq)))[0];
  };
  client.ask = async (command, args) => (await client.send(command, args)).body;
  /** Sends a request, and gives the body of the event that it leads to. */
  client.until = async (event, command, args) =>
    (await Promise.all([once(messages, event), client.send(command, args)]))[0][0].body;
  client.stack = async () =>
    (await client.ask('stackTrace')).stackFrames.map(({ name, line }) => `${name}:${line}`);
  client.variables = async (frameId) =>
    (await client.ask('variables', (await client.ask('scopes', { frameId })).scopes[0])).variables;
  await client.send('initialize', { pathFormat: 'path', locale });
  return client;
}

async function launch(t, text, options) {
  const path = sandbox(t, { 'a.val': program('val', text) }).path('a.val');
  const client = await connect(t);
  await client.until('initialized', 'launch', { program: path, ...options });
  const breakAt = (lines, source = { path }) =>
    client.ask('setBreakpoints', { source, breakpoints: lines.map((line) => ({ line })) });
  return Object.assign(client, { breakAt });
}

const shown = (variables) => variables.map(({ name, value }) => `${name}: ${value}`);

test('input, breakpoints, the stack, results, and steps in every direction', async (t) => {
  const client = await launch(
    t,
    '<FUNCTION> fat(n) | <SE> [n <= 1] | RETORNA 1 | </SE> | RETORNA n * fat(n - 1) | </FUNCTION> | <MAIN> | >> n("Número: ") | << fat(n) | << "fim" | </MAIN>',
  );
  t.like((await client.breakAt([3, 40])).breakpoints, [
    { verified: true, line: 3 },
    { verified: false },
  ]);
  t.like((await client.breakAt([2], { path: '/b.val' })).breakpoints, [{ verified: false }]);
  t.deepEqual(await client.until('quinteto/asks', 'configurationDone'), { prompt: 'Número:' });
  t.like(await client.until('stopped', 'quinteto/answer', { line: '2' }), { reason: 'breakpoint' });
  t.deepEqual(await client.stack(), ['fat(n = 1):3', 'fat(n = 2):5', 'main program:9']);
  t.deepEqual(shown(await client.variables(3)), ['n: 1']);
  t.like(await client.ask('evaluate', { expression: 'n', frameId: 2 }), { result: '2' });

  await client.until('stopped', 'stepOut');
  t.deepEqual(shown(await client.variables(2)), ['fat(n = 1) returned: 1', 'n: 2']);
  await client.until('stopped', 'stepIn');
  await client.until('stopped', 'next');
  t.deepEqual([await client.stack(), client.console], [['main program:10'], 'Número: 2\n2\n']);
  await client.until('stopped', 'stepBack');
  t.deepEqual([await client.stack(), client.console], [['main program:9'], 'Número: 2\n']);
  t.like(await client.until('stopped', 'reverseContinue'), { reason: 'breakpoint' });
  t.deepEqual(await client.until('exited', 'continue'), { exitCode: 0 });
  t.is(client.console, 'Número: 2\n2\nfim\nThe program has ended.\n');
});

test('an error stops where it happened, with vectors to look into', async (t) => {
  const client = await launch(t, '>> i | v(4, 5, 6) | << v[i]', { input: '3' });
  t.like(await client.until('stopped', 'configurationDone'), { reason: 'exception' });
  t.like(await client.ask('exceptionInfo'), { exceptionId: 'index-out-of-range' });
  t.regex(client.console, /a\.val:4:6: error\[index-out-of-range\]/);
  const [, { variablesReference, indexedVariables }] = await client.variables(1);
  const { variables } = await client.ask('variables', { variablesReference, start: 1, count: 2 });
  t.deepEqual([indexedVariables, shown(variables)], [3, ['[1]: 5', '[2]: 6']]);
  t.like(await client.send('evaluate', { expression: '{_reason}' }), {
    success: false,
    message: '`{_reason}` is not a variable or an element that has a value here.',
  });
  t.deepEqual(await client.until('exited', 'continue'), { exitCode: 1 });
});

test('a wait for an answer, and an endless loop, can be paused', async (t) => {
  const client = await launch(t, '>> n | <ENQ> [vdd] | << n | </ENQ>', { stopOnEntry: true });
  t.like(await client.until('stopped', 'configurationDone'), { reason: 'entry' });
  await client.until('quinteto/asks', 'continue');
  t.like(await client.until('stopped', 'pause'), { reason: 'pause' });
  await client.until('quinteto/asks', 'continue');
  await client.until('output', 'evaluate', { expression: '7', context: 'repl' });
  t.like(await client.until('stopped', 'pause'), { reason: 'pause' });
  t.deepEqual(shown(await client.variables(1)), ['n: 7']);
});

test('a program that cannot start says why, in the language of the editor', async (t) => {
  const client = await connect(t, 'pt-br');
  const refusal = async (args) => (await client.send('launch', args)).message;
  t.regex(
    await refusal({ program: 'untitled:1', language: 'blank', text: 'show 1\nshow (' }),
    /^O programa não pode começar\. Linha 2: /,
  );
  t.regex(await refusal({ program: built.path('nada.gb') }), /nada\.gb: /);
  t.regex(await refusal({ program: 'notas.txt' }), /^Abra um programa/);
});

test('a breakpoint may be set through a link, and a bad input is explained', async (t) => {
  const { path } = sandbox(t, { 'a.blk': 'show 1\n' });
  symlinkSync(path('a.blk'), path('link.blk'));
  const client = await connect(t);
  const refusal = await client.send('launch', { program: path('a.blk'), input: [1, 2] });
  t.regex(refusal.body.error.variables._reason, /"input" must be a text/);
  await client.until('initialized', 'launch', { program: path('a.blk') });
  const source = { path: path('link.blk') };
  t.like((await client.ask('setBreakpoints', { source, breakpoints: [{ line: 1 }] })).breakpoints, [
    { verified: true },
  ]);
});
