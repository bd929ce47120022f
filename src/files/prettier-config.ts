import { dirname, join, resolve } from 'node:path';
import { quote, say } from '../diagnostics/catalogue.js';
import { invalidLayoutKey, type Layout } from '../syntax/layout.js';
import { Failure } from './failure.js';
import { namesIn } from './file-names.js';
import { foldersAbove, perFolder } from './folders.js';
import { readText } from './source-file.js';

const CONFIG_NAME =
  /^(\.prettierrc(\..+)?|prettier\.config\..+|package\.(json|yaml)|\.editorconfig)$/;

type Settings = Record<string, unknown>;

function readJson(path: string): Settings | undefined {
  try {
    const value: unknown = JSON.parse(readText(path).text);
    return typeof value === 'object' && value !== null ? (value as Settings) : undefined;
  } catch {
    return undefined;
  }
}

/** Loading Prettier doubles the time for a small file, so the plainest cases are settled without it. */
function plainSettings(folder: string): Settings | undefined {
  const found = foldersAbove(join(folder, 'file')).flatMap((above) =>
    namesIn(above)
      .filter(
        (name) =>
          CONFIG_NAME.test(name) &&
          (name !== 'package.json' || readJson(join(above, name))?.prettier),
      )
      .map((name) => join(above, name)),
  );
  if (found.length === 0) return {};
  const settings =
    found.length === 1 && /\.prettierrc(\.json)?$/.test(found[0]!)
      ? readJson(found[0]!)
      : undefined;
  return settings && !('overrides' in settings) ? settings : undefined;
}

async function settingsByPrettier(path: string, useCache: boolean): Promise<Settings> {
  const { resolveConfig } = await import('prettier');
  try {
    return (await resolveConfig(path, { editorconfig: true, useCache })) ?? {};
  } catch (thrown) {
    throw new Failure(
      'config',
      say('badPrettierConfig', { reason: String((thrown as Error).message).split('\n')[0]! }),
      path,
    );
  }
}

const cachedSettings = perFolder(plainSettings);

/** The layout that Prettier would use for this file. A long-lived caller turns the cache off. */
export async function layoutFor(path: string, useCache = true): Promise<Partial<Layout>> {
  const settings =
    (useCache ? cachedSettings : plainSettings)(dirname(resolve(path))) ??
    (await settingsByPrettier(path, useCache));
  const key = invalidLayoutKey(settings);
  if (key)
    throw new Failure(
      'config',
      say('badPrettierConfig', { reason: quote(`${key}: ${JSON.stringify(settings[key])}`) }),
      path,
    );
  return settings;
}
