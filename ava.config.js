export default {
  files: ['test/**/*.test.js', 'playground/test/*.test.js', 'editors/vscode/test/*.test.js'],
  timeout: '10m',
  // Tests that set a process's limits or signals need processes of their own.
  workerThreads: false,
};
