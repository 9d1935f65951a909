/** Remakes docs/dashboard.png from the demo project. */
import fs from 'node:fs';
import { ROOT, withScannedPage } from './scanned-page.ts';

await withScannedPage(
  (folder) => fs.cpSync(`${ROOT}/corpus/demo`, folder, { recursive: true }),
  'x86_64-windows,cortex-m0,avr',
  async (browser, url) => {
    const page = await browser.newPage({ viewport: { width: 1200, height: 830 }, colorScheme: 'light' });
    await page.goto(`${url}#findings`);
    await page.locator('.row', { hasText: 'shift/count-out-of-range' }).click();
    await page.locator('.list').blur();
    await page.screenshot({ path: `${ROOT}/docs/dashboard.png` });
  },
);
