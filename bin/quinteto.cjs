#!/usr/bin/env node
// Not built, so that the command is there to explain itself when an install has skipped the build.
try {
  require('../dist/cli/quinteto.cjs');
} catch (error) {
  if (error.code !== 'MODULE_NOT_FOUND' || error.requireStack[0] !== __filename)
    throw error;
  const command = `node "${require('node:path').join(__dirname, '../scripts/prepare.js')}"`;
  const canBuild = require('node:fs').existsSync(
    `${__dirname}/../scripts/prepare.js`,
  );
  console.error(`quinteto: error[io]: this copy was installed without running its build script.
Install it again without --ignore-scripts, or from the tarball of a release.
Esta cópia foi instalada sem ser compilada. Instale de novo sem --ignore-scripts, ou use o arquivo .tgz de uma versão.`);
  if (canBuild) console.error(`Or run / Ou execute: ${command}`);
  process.exitCode = 2;
}
