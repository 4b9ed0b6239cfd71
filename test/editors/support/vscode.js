import fs from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { startCodeServer } from './code-server.js';
import { findProgram, RESULTS, VSIX } from './paths.js';
import { Workbench } from './workbench.js';

const BROWSER_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

async function keepEvidence(testName, page, logs) {
  const folder = path.join(RESULTS, testName.replace(/\W+/g, '-'));
  await page.screenshot({ path: path.join(folder, 'window.png') });
  fs.cpSync(logs, path.join(folder, 'logs'), { recursive: true });
  console.error(`The window and the logs are in ${folder}`);
}

/** Opens the folder in a fresh VS Code that has the built .vsix installed. It closes with the test. */
export async function openInVsCode(folder, { asksForTrust = false, otherExtensions = [] } = {}) {
  const codeServer = await startCodeServer({ extensions: [VSIX, ...otherExtensions], asksForTrust });
  const browser = await chromium.launch({ executablePath: findProgram('chromium'), args: BROWSER_FLAGS });
  const page = await browser.newPage({ viewport: { width: 1200, height: 640 } });
  onTestFinished(async ({ task }) => {
    try {
      if (task.result.state === 'fail') await keepEvidence(task.name, page, codeServer.logs);
    } finally {
      await browser.close();
    }
  });

  page.setDefaultTimeout(60_000);
  await page.goto(`${codeServer.url}/?folder=${encodeURIComponent(folder)}`);
  await page.locator('.explorer-folders-view .monaco-list-row').first().waitFor();
  return { window: new Workbench(page), codeServer };
}
