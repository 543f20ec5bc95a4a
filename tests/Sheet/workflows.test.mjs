import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createLinter } from 'actionlint';

const folder = new URL('../../.github/workflows/', import.meta.url);

for (const name of readdirSync(folder)) {
  test(`${name} passes actionlint, and each job has a time limit`, async () => {
    const text = readFileSync(new URL(name, folder), 'utf8');
    const lint = await createLinter();
    assert.deepEqual(lint(text, name), []);
    assert.equal(text.split('timeout-minutes:').length, text.split('runs-on:').length);
  });
}
