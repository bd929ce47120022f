import { once } from 'node:events';
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import test from 'ava';
import { link, PAGE_FILE, usePlayground } from './page.js';

const { url, open } = await usePlayground(test);

const get = (path, options) =>
  new Promise((resolve) => request(url, { path, ...options }, resolve).end());

test('the file works alone, from a disk', async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'pen drive '));
  t.teardown(() => rmSync(folder, { recursive: true }));
  copyFileSync(PAGE_FILE, join(folder, 'lição.html'));
  const at = pathToFileURL(join(folder, 'lição.html')).href;
  const { page, press, shows, code, typeAtEnd } = await open(t, '', { at });
  await typeAtEnd('prt 7');
  await press('Run');
  await shows('#verdict', 'Same output');
  await page.reload();
  t.regex(await code(), /prt 7$/);
  await press('Share');
  await shows('#notice', 'only on your computer');
  page.once('dialog', (asked) =>
    asked.accept(`https://example.com/${link('blank', 'gb', 'show 8')}`),
  );
  await press('Open a link');
  await shows('#translation .cm-content', '#Imprime (8)');
});

test('the server sends under 600 KB, and nothing the second time', async (t) => {
  const headers = { 'accept-encoding': 'gzip, deflate' };
  const first = await get('/', { headers });
  const body = await buffer(first);
  t.true(body.length < 590_000, `${body.length} bytes`);
  t.true(gunzipSync(body).equals(readFileSync(PAGE_FILE)));
  t.true((await buffer(await get('/'))).equals(readFileSync(PAGE_FILE)));
  t.is(
    (await get('/', { headers: { ...headers, 'if-none-match': first.headers.etag } })).resume()
      .statusCode,
    304,
  );
});

test('the server gives only its own files', async (t) => {
  const status = async (path, method) => (await get(path, { method })).resume().statusCode;
  const paths = [
    '/service-worker.js',
    '/../cli/quinteto.cjs',
    '/%2e%2e/%2e%2e/package.json',
    '//package.json',
    '/%',
  ];
  t.deepEqual(
    [...(await Promise.all(paths.map((path) => status(path)))), await status('/', 'POST')],
    [200, 404, 404, 404, 404, 405],
  );
});

/** A static host, whose `page` a test can change. */
async function startHost(t) {
  const host = { page: readFileSync(PAGE_FILE, 'utf8') };
  const server = createServer(({ url }, response) => {
    const isWorker = url.includes('service-worker.js');
    if (host.isDown) return response.destroy();
    response.writeHead(200, {
      'content-type': `text/${isWorker ? 'javascript' : 'html'}; charset=utf-8`,
    });
    if (isWorker) response.end(readFileSync(join(dirname(PAGE_FILE), 'service-worker.js')));
    else response.end(host.page);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.teardown(() => (server.closeAllConnections(), server.close()));
  return Object.assign(host, { url: `http://127.0.0.1:${server.address().port}/escola/` });
}

test('hosted, it works offline after one visit, and updates itself', async (t) => {
  const host = await startHost(t);
  const { page, press, shows } = await open(t, '', { at: host.url });
  await page.evaluate(() => navigator.serviceWorker.ready.then(() => true));
  const original = host.page;
  for (const change of [
    { isDown: true },
    { isDown: false, page: '<p>Log in to the network' },
    { isDown: true },
  ]) {
    Object.assign(host, change);
    await page.reload();
    await press('Run');
    await shows('#verdict', 'Same output');
  }
  Object.assign(host, { isDown: false, page: original.replace('<body>', '<body id="newer">') });
  await page.reload();
  await shows('#notice', 'new version');
  host.isDown = true;
  await press('Reload');
  await page.waitForSelector('#newer #run');
});

test('until its script has come, the page says that it is loading', async (t) => {
  const host = await startHost(t);
  const { page, shows } = await open(t, '', { at: host.url });
  t.is(await page.locator('#loading').count(), 0);
  host.page = host.page.slice(0, host.page.indexOf('<script'));
  await page.goto(`${host.url}slow`);
  await shows('#loading', 'Loading');
  t.false(await page.isVisible('#run'));
});
