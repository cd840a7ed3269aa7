import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { lazyBundle } from '../../scripts/addins/lazy-bundle';

const MODULES = {
  'main.js': `
    import { count } from './counter.js';
    export const near = () => count();
    export const far = () => import('./far.js').countTwice();`,
  'far.js': `
    import { count } from './counter.js';
    started.push('far');
    export const countTwice = () => count() && count();`,
  'counter.js': `
    started.push('counter');
    let calls = 0;
    export const count = () => ++calls;`,
};

test('a module starts once, when it is first used, and all who import it share its state', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'popfit-lazy-'));
  for (const [name, text] of Object.entries(MODULES)) writeFileSync(join(folder, name), text);
  const { script } = await lazyBundle(join(folder, 'main.js'), []);
  rmSync(folder, { recursive: true });

  const started = [];
  const { near, far } = runInNewContext(script, { started });
  expect(near()).toBe(1);
  expect(started).toEqual(['counter']);
  expect([far(), far(), near()]).toEqual([3, 5, 6]);
  expect(started).toEqual(['counter', 'far']);
});
