import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { openSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { ROOT } from '../../../test/support/fixtures.js';
import { installCodeServer } from './install-code-server.js';

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'telemetry.telemetryLevel': 'off',
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'files.hotExit': 'off',
  'git.enabled': false,
  'chat.commandCenter.enabled': false,
  'editor.minimap.enabled': false,
  'remote.autoForwardPorts': false,
  'terminal.integrated.enablePersistentSessions': false,
  // A terminal drawn on a canvas has no text to read.
  'terminal.integrated.gpuAcceleration': 'off',
};

/**
 * Serves VS Code on a free port of localhost, with the built extension and all its state in `home`.
 * It complains to `log` of the native modules that were not built: it has no shell, and watches no files.
 */
export async function startCodeServer(home, log) {
  home.write('data/User/settings.json', JSON.stringify(SETTINGS));
  home.write('config.yaml', 'auth: none\n');
  const command = [
    installCodeServer(),
    ...['--config', home.path('config.yaml')],
    ...['--user-data-dir', home.path('data')],
    ...['--extensions-dir', home.path('extensions')],
  ];
  // With no gallery, it asks no marketplace about the extension.
  const env = { ...process.env, XDG_DATA_HOME: home.folder, EXTENSIONS_GALLERY: '{}' };
  const vsix = join(ROOT, 'editors/vscode/quinteto.vsix');
  execFileSync(process.execPath, [...command, '--install-extension', vsix], { env });
  const server = spawn(
    process.execPath,
    [
      ...command,
      ...['--auth', 'none', '--bind-addr', '127.0.0.1:0'],
      ...[
        '--disable-telemetry',
        '--disable-update-check',
        '--disable-workspace-trust',
        '--disable-proxy',
      ],
    ],
    { env, stdio: ['ignore', 'pipe', openSync(log, 'w')] },
  );
  for await (const line of createInterface(server.stdout)) {
    const url = /listening on (http:\S+)/.exec(line)?.[1];
    if (url)
      return (server.stdout.resume(), { url, stop: () => (server.kill(), once(server, 'exit')) });
  }
  throw new Error(`code-server ended before it listened; see ${log}`);
}
