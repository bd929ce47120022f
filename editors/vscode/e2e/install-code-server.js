// Installs code-server, a real VS Code that a browser can drive, with nothing but npm and a C++ compiler.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** The last release that runs on Node 20. */
const VERSION = '4.100.3';

function npm(cwd, ...args) {
  // Node's own headers spare node-gyp a download.
  const env = { ...process.env, npm_config_nodedir: dirname(dirname(process.execPath)) };
  execFileSync('npm', [...args, '--no-audit', '--no-fund'], { cwd, env, stdio: 'inherit' });
}

/** Gives the script that starts code-server. An earlier install is reused. */
export function installCodeServer() {
  const folder = join(tmpdir(), `quinteto-code-server-${VERSION}`);
  const server = join(folder, 'node_modules/code-server');
  const vscode = join(server, 'lib/vscode');
  const finished = join(folder, 'installed');
  if (!existsSync(finished)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
    // Their install scripts download binaries, so the native modules that matter are built here instead.
    npm(folder, 'install', '--ignore-scripts', `code-server@${VERSION}`);
    npm(folder, 'rebuild', 'argon2');
    npm(vscode, 'install', '--omit=dev', '--ignore-scripts');
    rmSync(join(vscode, 'node_modules.asar'), { force: true });
    symlinkSync('node_modules', join(vscode, 'node_modules.asar'));
    npm(vscode, 'rebuild', '@vscode/spdlog');
    writeFileSync(finished, '');
  }
  return join(server, 'out/node/entry.js');
}
