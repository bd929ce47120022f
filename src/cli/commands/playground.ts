import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { localize, say } from '../../diagnostics/catalogue.js';
import { errorCodeOf, Failure } from '../../files/failure.js';
import { writeOut } from '../../files/streams.js';
import type { Reporter } from '../reporter.js';

const HOST = '127.0.0.1';
/** A browser keeps a draft for each port, so the default one never varies. */
const DEFAULT_PORT = 5155;

const TYPES: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript' };

function servedFile(path: string) {
  const body = readFileSync(path);
  return {
    type: TYPES[extname(path)] ?? 'text/plain',
    body,
    compressed: gzipSync(body, { level: 9 }),
    tag: `W/"${createHash('sha256').update(body).digest('base64url')}"`,
  };
}

export async function playground(
  { port = DEFAULT_PORT }: { port?: number },
  { locale }: Reporter,
): Promise<void> {
  const folder = join(import.meta.dirname, '../playground');
  if (!existsSync(join(folder, 'index.html'))) throw new Failure('io', say('playgroundMissing'));
  // Read once: a request only ever picks from this table, and never names a path.
  const files = new Map(
    readdirSync(folder).map((name) => [`/${name}`, servedFile(join(folder, name))]),
  );
  files.set('/', files.get('/index.html')!);

  const server = createServer(({ method, url = '/', headers }, response) => {
    if (method !== 'GET' && method !== 'HEAD')
      return response.writeHead(405, { allow: 'GET, HEAD' }).end();
    const file = files.get(url.split('?', 1)[0]!);
    if (!file) return response.writeHead(404).end();
    const caching = { 'cache-control': 'no-cache', etag: file.tag, vary: 'accept-encoding' };
    if (headers['if-none-match'] === file.tag) return response.writeHead(304, caching).end();
    const takesGzip = /\bgzip\b(?!;\s*q=0(?![.\d]))/.test(headers['accept-encoding'] ?? '');
    const body = takesGzip ? file.compressed : file.body;
    return response
      .writeHead(200, {
        ...caching,
        ...(takesGzip && { 'content-encoding': 'gzip' }),
        'content-length': body.length,
        'content-type': `${file.type}; charset=utf-8`,
        'x-content-type-options': 'nosniff',
      })
      .end(body);
  });
  await new Promise<void>((resolve, reject) => {
    server.once('error', (thrown) =>
      reject(
        new Failure(
          'io',
          say('cannotListen', { port, reason: errorCodeOf(thrown) ?? thrown.message }),
        ),
      ),
    );
    server.listen(port, HOST, resolve);
  });
  writeOut(
    `${localize(say('playgroundReady', { url: `http://${HOST}:${(server.address() as AddressInfo).port}/` }), locale)}\n`,
  );
}
