// Runs each { text, input } of a JSON list on standard input, as if it were a file of its own.
const { readFileSync } = require('node:fs');
const { format } = require('node:util');
const { runInThisContext } = require('node:vm');

const MILLISECONDS = 10_000;

function run({ text, input }) {
  const bytes = Buffer.from(input);
  let [output, at] = ['', 0];
  const readSync = (_, into) =>
    at < bytes.length ? bytes.copy(into, 0, at, ++at) : 0;
  globalThis.host = [
    () => ({ readSync }),
    { log: (...values) => (output += `${format(...values)}\n`) },
    {
      execArgv: process.execArgv,
      getBuiltinModule: () => ({ readSync }),
      stdout: { write: (piece) => (output += Buffer.from(piece)) },
    },
  ];
  try {
    runInThisContext(
      `((require, console, process) => {{\n${text}}})(...host)`,
      { timeout: MILLISECONDS },
    );
    return { output };
  } catch (thrown) {
    return { output, error: String(thrown) };
  }
}

process.stdout.write(
  JSON.stringify(JSON.parse(readFileSync(0, 'utf8')).map(run)),
);
