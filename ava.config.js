export default {
  files: ['test/**/*.test.js', 'playground/test/*.test.js', 'editors/vscode/test/*.test.js'],
  timeout: '10m',
  // Tests that set a process's limits or signals need processes of their own.
  workerThreads: false,
  // Each file runs for seconds, and the cores are all busy: V8's background work costs more than it gives.
  nodeArguments: ['--no-turbo-inlining', '--single-threaded-gc', '--min-semi-space-size=16'],
};
