// Uses the sample's sheet in Chromium as a person would. It needs a built module, and CHROMIUM if that is not Debian's.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const root = fileURLToPath(new URL('../..', import.meta.url));
const run = script => execFileSync(
  'dotnet', ['pwsh', '-NoProfile', '-Command', `Import-Module ./ZeroEpwing.psd1; $WarningPreference = 'Ignore'; ${script}`],
  { cwd: root, encoding: 'utf8' });

test('work survives a reload, a save and a load, and the map is used', async t => {
  const folder = mkdtempSync(join(tmpdir(), 'zeroepwing-'));
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
  t.after(async () => {
    await browser.close();
    rmSync(folder, { recursive: true });
  });
  const open = async () => {
    const page = await browser.newPage();
    page.on('pageerror', assert.ifError);
    await page.goto(pathToFileURL(join(folder, 'SAMPLE/index.html')).href);
    return page;
  };
  const save = async (page, name) => {
    const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Control+s')]);
    await download.saveAs(join(folder, name));
    return readFileSync(join(folder, name), 'utf8').split('\r\n').slice(1, -1);
  };
  const box = (page, name) => page.locator(`input[title=${name}]`);

  run(`Export-EpwingFont docs/sample '${folder}' -RecognizeGaiji`);
  const page = await open();
  assert.equal(await page.locator('.tile').count(), 5);
  await box(page, 'w_45348').fill('U+261E');
  await box(page, 'w_45345').fill('');
  await box(page, 'n_41250').fill('-');
  await box(page, 'w_45346').selectText();
  await page.keyboard.press('1');
  await page.reload();
  await box(page, 'w_45347').selectText();
  await page.keyboard.insertText('１');
  const expected = [
    'hA121\tu014D\t# recognised', 'hA122\t-\t# keep-picture',
    'zB121\t-\t# keep-picture', 'zB122\tu2777', 'zB123\tu2778', 'zB124\tu261E',
  ];
  assert.deepEqual(await save(page, 'first.map'), expected);

  // A new page has storage of its own, as another browser would.
  const other = await open();
  writeFileSync(join(folder, 'ebwin.map'), Buffer.from('zC121\t-\t\x88\x9F\r\n', 'latin1'));
  for (const name of ['ebwin.map', 'first.map']) {
    await other.setInputFiles('#load', join(folder, name));
    await other.waitForFunction(() => document.querySelector('#load').value === '');
  }
  assert.deepEqual(await save(other, 'second.map'), [...expected, 'zC121\tu4E9C']);

  const options = `-RecognizeGaiji -GaijiMap '${join(folder, 'second.map')}'`;
  assert.match(run(`(Find-EpwingEntry docs/sample 青い ${options}).Text`), /\{\{w_45345\}\}晴れた.*❷/s);
  run(`Export-EpwingFont docs/sample '${folder}' -Force ${options}`);
  assert.deepEqual(await save(await open(), 'third.map'), [...expected, 'zC121\tu4E9C']);
});
