import { EXAMPLES } from '../../src/input/examples';
import { findSeries } from '../../src/input/table';
import { isRegion } from '../../src/taskpane/region/offer';
import { call } from '../support/call';
import { column } from '../support/cells';
import { describeWith } from '../support/needs';
import { exampleCells, seriousFindings } from '../support/pane';
import { ProjectionDriver } from '../support/projection';
import { useSharedPane } from '../support/shared-pane';
import { CENSUSES, simulatedTowns } from '../support/towns';

const SECTIONS = ['models', 'backtest', 'official', 'aibi'];

/** What the formula gives from Brazil's first `count` censuses, in whole millions. */
function millions(time, model = 'auto', count = 8) {
  const known = [EXAMPLES.brazil.values, EXAMPLES.brazil.times].map((list) => column(list.slice(0, count)));
  const [, [, ...sizes]] = call('GROWTH_FORECAST', ...known, time, model);
  return sizes.map((size) => Math.round(size / 1e6));
}

const textOf = async (locator) => (await locator.innerText()).replace(/\s+/g, ' ');

const towns = simulatedTowns(40);
const townCells = [['Town', ...CENSUSES], ...towns];

test('a table of towns is offered a projection, and a plate is not', () => {
  const offered = (grid) => isRegion(findSeries(grid, { decimalMark: '.' }));
  const readings = [0, 1, 2, 3].map((hour) => [hour, 0.1 + hour, 0.2 + hour, 0.3 + hour]);
  expect(
    [townCells, [['Time', 'A1', 'A2', 'A3'], ...readings], [['Time (h)', 'x', 'y', 'z'], ...readings]].map(
      offered,
    ),
  ).toEqual([true, false, false]);
});

describeWith(['Chromium'], 'the wizard’s projection', () => {
  const openPane = useSharedPane();
  let pane;

  async function open(cells = exampleCells('brazil', 'en'), options = {}) {
    pane = await openPane({ cells, choices: { step: 'result', fit: { view: 'projection' } }, ...options });
    const projection = new ProjectionDriver(pane.page, options.language);
    await projection.target.waitFor();
    return projection;
  }

  const waitForText = (text) => pane.page.getByText(text).first().waitFor();

  test('opens on the tested forecast and its fan, with the extras folded', async () => {
    const { wizard } = await open();
    const [size, lower, upper] = millions(2030);
    expect(await textOf(wizard.root.locator('.pf-headline'))).toBe(
      `Population About ${size} million in 2030 95% interval: ${lower} to ${upper} million. ` +
        `Your fitted curve (Logistic) gives ${millions(2030, 'logistic')[0]} million.`,
    );
    expect(await wizard.root.locator('.pf-band').count()).toBe(3);
    expect(await wizard.root.getByRole('table').count()).toBe(0);
  });

  test('writes a curve that has all but vanished as 0', async () => {
    const nests = [50, 48, 52, 49, 51, 47, 53, 0].map((count, i) => [2015 + i, count]);
    const projection = await open([['Year', 'Nests'], ...nests]);
    expect(await textOf(projection.wizard.root.locator('.pf-headline'))).toMatch(/\) gives 0\.$/);
    const section = await projection.unfold('models');
    expect(await textOf(section.getByRole('row', { name: /Logistic/ }))).toMatch(/^Logistic 0 0–/);
  });

  test('follows the time and the model, and warns past the length of the history', async () => {
    const projection = await open();
    await projection.chooseModel('geometric');
    await projection.target.fill('2050');
    await waitForText(`About ${millions(2050, 'geometric')[0]} million in 2050`);
    expect(await pane.page.locator('.pf-notice-warning').count()).toBe(0);
    await projection.target.fill('2100');
    await waitForText('take anything after 2080 as a scenario');
    await projection.target.fill('1999');
    await waitForText('Choose a time after the last observation, 2010.');
    expect(await projection.wizard.headline()).toMatch(/in 2100$/);
  });

  test.each(['worked', 'live'])('has the %s sheet project to the chosen time', async (output) => {
    const projection = await open();
    await projection.target.fill('2042');
    await projection.view('curve').check();
    await projection.wizard.write(output);
    const [{ sheets }] = await pane.added();
    const typed = sheets[0].cells.filter(({ role }) => role === 'input').map(({ value }) => value);
    expect(typed.filter((value) => value > 2010 && value < 3000).slice(-2)).toEqual([2040, 2042]);
  });

  test('keeps the chosen time past an edit, unless the data overtake it', async () => {
    const projection = await open();
    await projection.chooseModel('arithmetic');
    await projection.target.fill('2020');
    const endingWith = (row) => pane.select([...exampleCells('brazil', 'en').slice(0, -1), row]);
    // The line from 169,590,693 in 2000 through the edited census.
    await endingWith([2010, 200e6]);
    await waitForText('About 230 million in 2020');
    await endingWith([2022, 200e6]);
    await waitForText('About 225 million in 2040');
  });

  test('sets the models side by side', async () => {
    const section = await (await open()).unfold('models');
    const [size, lower, upper] = millions(2030, 'gompertz');
    expect(await textOf(section.getByRole('row', { name: /Gompertz/ }))).toBe(
      `Gompertz ${size}M ${lower}–${upper}M`,
    );
    expect(await section.locator('.pf-line').count()).toBe(8);
  });

  test('replays the past, and the keyboard moves the stop', async () => {
    const section = await (await open()).unfold('backtest');
    const story = (year, count) =>
      `Had you stopped in ${year}, you would have forecast ${millions(2010, 'auto', count)[0]} million for 2010.`;
    await waitForText(story(1991, 6));
    await section.getByRole('slider').press('ArrowLeft');
    await waitForText(story(1980, 5));
    expect(await textOf(section.getByRole('row', { name: /Arithmetic/ }))).toBe('Arithmetic 2.6% 5 of 5');
  });

  test('gives the errors against typed official figures, and keeps them past a look at the curve', async () => {
    const projection = await open();
    await projection.chooseModel('arithmetic');
    await projection.unfold('official');
    await projection.enter('official', ['2022', '203,080,756']);
    await projection.view('curve').check();
    await projection.view('projection').check();
    const section = await projection.unfold('official');
    // 190,755,799 + 1.2 × 21,165,106 = 216,153,926.
    expect(await textOf(section.getByRole('row', { name: /^2022/ }))).toBe('2022 203.1M 216.2M +6.4%');
  });

  test('takes official figures from the selection, or says what to select', async () => {
    const projection = await open();
    const section = await projection.unfold('official');
    const take = async (cells) => {
      await pane.select(cells, 'IBGE');
      await section.getByRole('button', { name: 'Use the selected cells' }).click();
    };
    await take([[207.3e6], [220.1e6]]);
    await waitForText('Select two columns');
    await take([
      ['Year', 'IBGE'],
      [2020, 207.3e6],
      [2030, 220.1e6],
    ]);
    await section.getByRole('row', { name: /^2030 220.1M/ }).waitFor();
    await section.getByRole('button', { name: 'Remove row 2' }).click();
    await section.getByRole('row', { name: /^2030/ }).waitFor({ state: 'detached' });
    expect(await section.getByRole('row', { name: /^2020 207.3M/ }).count()).toBe(1);
    await take([[2022, 203080756]]);
    await section.getByRole('row', { name: /^2022 203.1M/ }).waitFor();
  });

  test('works out AiBi in Portuguese, and writes it to the sheet', async () => {
    const projection = await open(exampleCells('curitiba', 'pt-BR'), { language: 'pt-BR' });
    const section = await projection.unfold('aibi');
    await projection.enter('aibi', [null, '9.563', null, '9.563', null, '12.045']);
    await waitForText('não há crescimento a repartir');
    await projection.enter('aibi', [null, null, null, '10.445']);
    await section.getByRole('row', { name: /^2030 2.051/ }).waitFor();
    await waitForText('respondeu por 18,7% da variação');

    await projection.wizard.button('Criar planilha da projeção').click();
    await pane.page.locator('.pf-notice-success').waitFor();
    const [{ sheets }] = await pane.added();
    expect(sheets[0].cells.map(({ value }) => value)).toContainEqual(expect.closeTo(2051.32, 2));
  });

  test('brings the word on a write into view', async () => {
    const { wizard } = await open(undefined, { height: 500 });
    await wizard.button('Download .xlsx').evaluate((button) => {
      button.scrollIntoView({ block: 'end' });
      button.click();
    });
    await pane.page.waitForFunction(
      () => document.querySelector('.pf-notice-success')?.getBoundingClientRect().bottom <= innerHeight + 1,
    );
    expect(await pane.saved()).toHaveLength(1);
  });

  test('downloads the sheet, and says why a write failed', async () => {
    const { wizard } = await open();
    await wizard.button('Download .xlsx').click();
    await pane.page.locator('.pf-notice-success').waitFor();
    expect((await pane.saved()).map(({ title }) => title)).toEqual(['Population · Projection to 2030']);
    await pane.refuseWrites('The workbook is protected.');
    await wizard.button('Add a projection sheet').click();
    await waitForText('The workbook is protected.');
  });

  test('offers the decreasing rate, and says how it is worked out', async () => {
    const projection = await open([
      ['Year', 'People'],
      [2000, 10000],
      [2010, 23150],
      [2020, 40000],
    ]);
    await projection.chooseModel('decreasing-rate');
    await projection.target.fill('2040');
    await waitForText(/^About 52,3\d\d in 2040/);
    await pane.page.getByText('How it is worked out').click();
    await waitForText('The gap to K closes at a constant rate');
  });

  test('says that monthly data are seasonal, and to use yearly totals', async () => {
    const months = Array.from({ length: 36 }, (_, i) => [
      i + 1,
      Math.round((100 + 3 * i) * (1 + 0.4 * Math.sin((Math.PI * i) / 6))),
    ]);
    await open([['Month', 'Visitors'], ...months]);
    await waitForText(/seasonal.*every 12 observations.*yearly totals/);
  });

  test('with three dates, says what needs more of them', async () => {
    const day = (serial) => ({ serial });
    const projection = await open([
      ['Day', 'Cases'],
      [day(43891), 10],
      [day(43898), 30],
      [day(43905), 45],
    ]);
    await projection.target.fill('2020-03-20');
    await waitForText(/on 20 Mar 2020$/);
    await projection.unfold('backtest');
    await waitForText('needs at least 4 different times');
    await projection.chooseModel('montroll');
    await waitForText('montroll forecast needs at least 4');
  });

  test.each([
    ['en', 'dark'],
    ['pt-BR', 'light'],
  ])('fits 300 px with no serious axe finding (%s, %s)', async (language, theme) => {
    const projection = await open(exampleCells('brazil', language), { language, theme });
    await projection.target.fill('2100');
    for (const name of SECTIONS) await projection.unfold(name);
    await projection.enter('official', ['2022', '203080756']);
    await projection.enter('aibi', [null, '6100000000', null, '7000000000', null, '10200000000']);
    await projection.section('aibi').getByRole('table').waitFor();
    const right = (elements) => Math.max(...elements.map((element) => element.getBoundingClientRect().right));
    expect(
      await projection.wizard.root.locator('table, input, button').evaluateAll(right),
    ).toBeLessThanOrEqual(300);
    expect(await seriousFindings(pane.page)).toEqual([]);
  });

  describe('of a table', () => {
    async function openTable(language = 'en') {
      pane = await openPane({ cells: townCells, language });
      await pane.page.getByRole('button', { name: /40 s[eé]ries/ }).click();
      await pane.page.getByRole('radio', { name: /^Proje/ }).check();
      return pane.page;
    }

    test('adds up to a typed total, and writes what GROWTH_REGION gives', async () => {
      const page = await openTable();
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
      const page = await openTable();
      await page.getByText('Official totals and more dates').click();
      await page.getByLabel('Total 1').fill('-5');
      await page.getByText('The areas cannot add up to').waitFor();
      await page.getByLabel('Total 1').fill('2000');
      await page.getByText('check the unit').waitFor();
      expect(await page.getByText('The areas cannot add up to').count()).toBe(0);
    });

    test('fits 300 px in Portuguese with no serious axe finding', async () => {
      const page = await openTable('pt-BR');
      for (const title of ['Totais oficiais e mais datas', 'Como a projeção é feita'])
        await page.getByText(title).click();
      await page.getByText('Sem mudança').waitFor();
      const right = (elements) =>
        Math.max(...elements.map((element) => element.getBoundingClientRect().right));
      expect(
        await page.locator('.pf-wizard').locator('table, input, button').evaluateAll(right),
      ).toBeLessThanOrEqual(300);
      expect(await seriousFindings(page)).toEqual([]);
    });
  });
});
