import { findSeries } from '../../src/input/table';
import { isRegion } from '../../src/taskpane/region/offer';
import { call } from '../support/call';
import { describeWith } from '../support/needs';
import { seriousFindings } from '../support/pane';
import { usePanes } from '../support/use-panes';
import { CENSUSES, simulatedTowns } from '../support/towns';

const towns = simulatedTowns(40);
const cells = [['Town', ...CENSUSES], ...towns];

test('a table of towns is offered a projection, and a plate is not', () => {
  const offered = (grid) => isRegion(findSeries(grid, { decimalMark: '.' }));
  const readings = [0, 1, 2, 3].map((hour) => [hour, 0.1 + hour, 0.2 + hour, 0.3 + hour]);
  expect(
    [cells, [['Time', 'A1', 'A2', 'A3'], ...readings], [['Time (h)', 'x', 'y', 'z'], ...readings]].map(
      offered,
    ),
  ).toEqual([true, false, false]);
});

describeWith(['Chromium'], 'the projection of a table', () => {
  const openPane = usePanes();
  let pane;

  async function open(language = 'en') {
    pane = await openPane({ cells, language });
    await pane.page.getByRole('button', { name: /40 s[eé]ries/ }).click();
    await pane.page.getByRole('radio', { name: /^Proje/ }).check();
    return pane.page;
  }

  test('adds up to a typed total, and writes what GROWTH_REGION gives', async () => {
    const page = await open();
    await page.getByLabel('Project to').fill('2030');
    await page.getByText('Official totals and more dates').click();
    await page.getByLabel('Total 1').fill('2000000');
    await page.getByRole('heading', { name: /total of about 2\smillion in 2030/ }).waitFor();
    await page.getByRole('searchbox').fill('Town 17');
    await page.getByRole('rowheader', { name: 'Town 17' }).waitFor();
    await page.getByRole('button', { name: 'Add the projection sheets' }).click();
    await page.locator('.pf-notice-success').waitFor();
    const [{ sheets }] = await pane.added();
    const { row } = sheets[0].cells.find(({ value }) => value === 'Town 17');
    const written = sheets[0].cells.filter((cell) => cell.row === row).map(({ value }) => value);
    expect(written.slice(3, 6)).toEqual(
      call('GROWTH_REGION', towns, [CENSUSES], 2030, 2e6)[17]
        .slice(2)
        .map((size) => expect.closeTo(size, 6)),
    );
  });

  test('names a total that cannot be, and keeps the field to correct it', async () => {
    const page = await open();
    await page.getByText('Official totals and more dates').click();
    await page.getByLabel('Total 1').fill('-5');
    await page.getByText('The areas cannot add up to').waitFor();
    await page.getByLabel('Total 1').fill('2000');
    await page.getByText('check the unit').waitFor();
    expect(await page.getByText('The areas cannot add up to').count()).toBe(0);
  });

  test('fits 300 px in Portuguese with no serious axe finding', async () => {
    const page = await open('pt-BR');
    for (const title of ['Totais oficiais e mais datas', 'Como a projeção é feita'])
      await page.getByText(title).click();
    await page.getByText('Sem mudança').waitFor();
    const right = (elements) => Math.max(...elements.map((element) => element.getBoundingClientRect().right));
    expect(
      await page.locator('.pf-wizard').locator('table, input, button').evaluateAll(right),
    ).toBeLessThanOrEqual(300);
    expect(await seriousFindings(page)).toEqual([]);
  });
});
