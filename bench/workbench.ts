import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { median } from './measure.ts';

/** Opens a file in the workbench and edits it, watching for the longest time that the page did not answer. */
export async function measureWorkbench(html: string, small: string, large: string): Promise<void> {
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
  for (const [file, count] of [
    [small, '200'],
    [large, '50,000'],
  ] as const) {
    const page = await browser.newPage({ locale: 'en' });
    const timed = async (work: () => Promise<unknown>, result: string) => {
      const started = performance.now();
      await work();
      await page.evaluate(
        `new Promise((done) => { const look = () => document.querySelector('aside h2')?.textContent.startsWith('${result}') ? done() : requestAnimationFrame(look); look() })`,
      );
      return Math.round(performance.now() - started);
    };
    await page.goto(pathToFileURL(html).href);
    await page.getByText('Drop a notice file').waitFor();
    await page.evaluate(
      'window.longest = 0; new PerformanceObserver((list) => { for (const task of list.getEntries()) longest = Math.max(longest, task.duration) }).observe({ type: "longtask" })',
    );
    const opening = await timed(() => page.locator('header input[type=file]').setInputFiles(file), `${count} of`);
    await page.getByRole('tab', { name: 'Form' }).click();
    const field = page.locator('[name=t_addr_code]');
    const edits: number[] = [];
    for (let edit = 0; edit < 9; edit++) {
      await field.fill(edit % 2 === 0 ? '??' : 'A');
      edits.push(
        await timed(
          () => field.press('Enter'),
          edit % 2 === 0 ? `${(Number(count.replace(',', '')) - 1).toLocaleString('en')} of` : `${count} of`,
        ),
      );
    }
    console.log(
      `| ${count} notices | ${opening} ms | ${median(edits)} ms | ${Math.round(await page.evaluate('longest'))} ms |`,
    );
    await page.close();
  }
  await browser.close();
}
