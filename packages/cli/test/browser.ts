import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { scratchFolder } from './run.ts';

const executablePath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
  .find(existsSync);

export const lacksBrowser = !executablePath && !process.env.PCTKIT_REQUIRE_BROWSER;

/** Runs Chromium for one suite, and gives the way to open what a command printed. */
export function inChromium() {
  const file = scratchFolder();
  let browser: Browser;
  beforeAll(async () => {
    expect(executablePath, 'PCTKIT_REQUIRE_BROWSER is set, and no Chromium is on PATH').toBeDefined();
    const { chromium } = await import('playwright-core');
    const offline = ['background-networking', 'component-update', 'sync', 'quic', 'gpu'].map(
      (name) => `--disable-${name}`,
    );
    const args = [...offline, '--no-first-run', '--host-resolver-rules=MAP * ~NOTFOUND'];
    browser = await chromium.launch({ executablePath, args });
  });
  afterAll(() => browser?.close());

  /** Every page must load nothing but itself, and raise no error. */
  return async function open({ stdout }, options = {}) {
    const url = pathToFileURL(file(`${crypto.randomUUID()}.html`, stdout)).href;
    const page = await browser.newPage(options);
    page.setDefaultTimeout(60_000);
    const noise = [];
    page.on('request', (request) => noise.push(request.url()));
    page.on('console', (message) => noise.push(message.text()));
    page.on('pageerror', (error) => noise.push(error.message));
    onTestFinished(async () => {
      await page.close();
      expect(noise).toEqual([url]);
    });
    await page.goto(url);
    return Object.assign(page, { texts: (selector) => page.locator(selector).allTextContents() });
  };
}
