import type { Browser } from 'playwright-core';
import { launchChromium } from './browser';
import { openPane, type PaneOptions, type TestPane } from './pane';

/** A browser for the tests of one `describe`. It gives a way to open panes, whose errors fail the test. */
export function usePanes(): (options?: PaneOptions) => Promise<TestPane> {
  let browser: Browser;
  const panes: TestPane[] = [];
  beforeAll(async () => (browser = await launchChromium()));
  afterAll(() => browser.close());
  afterEach(async () => {
    const opened = panes.splice(0);
    await Promise.all(opened.map(({ page }) => page.close()));
    expect(opened.flatMap(({ errors }) => errors)).toEqual([]);
  });
  return async (options) => {
    const pane = await openPane(browser, options);
    panes.push(pane);
    return pane;
  };
}
