// The longest file starts first, so that no core is left idle at the end.
const isLongest = (path) => path.endsWith('translating.test.js');

// V8 renames such flags, and Node refuses one it does not know.
const OPTIMIZE_LATER = process.versions.node.startsWith('20.')
  ? ['--interrupt-budget=600000', '--always-sparkplug', '--no-flush-bytecode']
  : [];

export default {
  files: ['test/**/*.test.js', 'playground/test/*.test.js', 'editors/vscode/test/*.test.js'],
  sortTestFiles: (a, b) => isLongest(b) - isLongest(a) || a.localeCompare(b),
  require: ['./test/support/no-fall-backs.js'],
  timeout: '10m',
  // Tests that set a process's limits or signals need processes of their own.
  workerThreads: false,
  // Each file runs for seconds, and the cores are all busy: V8's background work costs more than it gives.
  nodeArguments: [
    '--no-turbo-inlining',
    '--single-threaded-gc',
    '--min-semi-space-size=16',
    ...OPTIMIZE_LATER,
  ],
};
