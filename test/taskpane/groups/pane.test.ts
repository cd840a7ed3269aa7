import { readFileSync } from 'node:fs';
import { LOCALES } from '../../../src/i18n/locale';
import { regionText } from '../../../src/i18n/projection/region';
import { readFile } from '../../../src/input/files';
import { describeWith, sharedPath } from '../../support/needs';
import { seriousFindings } from '../../support/pane';
import { wellNames } from '../../support/plate';
import { AGES, TREES } from '../../support/trees';
import { useWizard } from '../use-wizard';

const well = (page, name) => page.getByRole('button', { name: new RegExp(`^${name}(:|$)`) });
const verdict = async (page) => (await page.locator('.pf-verdict h2').innerText()).replaceAll('\u00a0', ' ');
const showView = (page, name) => page.getByRole('radio', { name }).check();

async function nameWells(page, from, to, name) {
  await well(page, from).dragTo(well(page, to));
  await page.getByRole('textbox', { name: /^Name the/ }).fill(name);
  await page.keyboard.press('Enter');
}

/** Exact exponentials over a medium of 0.25. Column 1 is empty, and the rates are those of `RATES`. */
const RATES = [null, 0.52, 0.55, 0.49, null, 0.58, 0.41, 0.47, null, 0.33, null, null];
const PLATE = [
  ['Hour', ...wellNames(3, 4)],
  ...[0, 1, 2, 3, 4, 5].map((t) => [
    t,
    ...RATES.map((rate) => 0.25 + (rate ? 0.05 * Math.exp(rate * t) : 0)),
  ]),
];
const LAYOUT = [
  [null, 1, 2, 3, 4],
  ['A', 'Blank', '=wild', '=wild', '=wild'],
  ['B', 'Blank', '=wild', 'mutant', 'mutant'],
  ['C', 'Blank', 'mutant', 'mutant', null],
];

describeWith(['Chromium'], 'a table of many series', () => {
  const open = useWizard();

  test('shows a plate, takes off its blank, and opens a well by keyboard, and compares the groups of a layout', async () => {
    const { pane, wizard } = await open({ cells: PLATE });
    const { page } = pane;
    await wizard.button('Fit all 12 series').click();
    await wizard.button('Use the 5 wells with no growth as blanks').click();
    await wizard.button('B2: 0.58 per hour').waitFor();
    expect(await seriousFindings(page)).toEqual([]);

    await well(page, 'A1').focus();
    for (const key of ['ArrowDown', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
    await page.getByText(/^B2\b/).first().waitFor();
    await wizard.button('‹ All series').click();
    await wizard.button('Add a sheet of the results').click();
    await page.getByText('Added the sheet').waitFor();
    const [{ cells }] = (await pane.added())[0].sheets;
    const rates = cells.filter(({ column, value }) => column === 1 && typeof value === 'number');
    expect(rates.map(({ value }) => value)).toEqual(
      RATES.filter(Boolean).map((rate) => expect.closeTo(rate, 9)),
    );

    await showView(page, 'Groups');
    await wizard.button('Take names from the selected cells').click();
    await page.getByText('First select a layout').waitFor();
    await pane.select(LAYOUT, 'Layout');
    await page.getByText('Use this selection').waitFor();
    await wizard.button('Take names from the selected cells').click();
    // scipy.stats.ttest_ind([0.52, 0.55, 0.49, 0.58], [0.41, 0.47, 0.33, 0], equal_var=False) gives p = 0.1115049.
    expect(await verdict(page)).toBe('The data show no clear difference in fastest growth rate, p = 0.11.');
    await page.getByText('Counted as a rate of 0, since they did not grow: C3.').waitFor();
    expect(await page.getByText('Use this selection').count()).toBe(0);
    await page.getByText('Methods, for a report').click();
    expect(await page.getByRole('textbox', { name: /^Methods/ }).inputValue()).toContain('Welch');
    await wizard.button('Copy').click();
    await page.getByText('Copied.', { exact: true }).waitFor();
    expect(await seriousFindings(page)).toEqual([]);

    await wizard.button('Add a sheet of the comparison').click();
    await page.getByText('Added the sheet “Groups”').waitFor();
    const [{ cells: written, charts }] = (await pane.added())[1].sheets;
    expect(written.map(({ value }) => value)).toContainEqual(expect.closeTo(0.1115049, 6));
    expect(written.filter(({ formula }) => formula)).toEqual([]);
    expect(charts[0].series.map(({ name }) => name)).toEqual(['=wild', 'mutant']);
  });

  test('sorts a list by a quantity, and offers towns a projection', async () => {
    const town = (name, K) => [name, ...[0, 1, 2, 3, 4, 5].map((t) => K / (1 + Math.exp(2 - t)))];
    const { wizard } = await open({
      cells: [
        ['Town', 1960, 1970, 1980, 1990, 2000, 2010],
        town('Ipê', 200),
        town('Assu', 100),
        town('Orós', 300),
      ],
    });
    const names = () => wizard.root.locator('.pf-batch-list tbody th').allInnerTexts();
    await wizard.button('Fit all 3 series').click();
    await wizard.root.getByRole('button', { name: /^K/ }).click();
    expect(await names()).toEqual(['Orós', 'Ipê', 'Assu']);
    await wizard.button('Series').click();
    expect(await names()).toEqual(['Assu', 'Ipê', 'Orós']);
    await wizard.goTo('data');
    await wizard.button('Project all').click();
    expect(await wizard.radio(regionText.en.view).isChecked()).toBe(true);
    await wizard.root.getByText('Orós').first().waitFor();
    expect(await names()).toEqual([]);
  });

  test('compares one measure of the groups, never lengths with weights', async () => {
    const fish = (sex, K) =>
      [1, 2, 3, 4, 5, 6].map((age) => [age, K * (1 - 0.6 ** age) + (age % 2), age * K * 0.013, sex]);
    const { pane, wizard } = await open({
      cells: [['Age', 'Length', 'Weight', 'Sex'], ...fish('F', 60), ...fish('M', 40)],
    });
    await wizard.button('Fit all 4 series').click();
    await showView(pane.page, 'Groups');
    await pane.page.getByText('measure different things: “Length”, “Weight”').waitFor();
    await wizard.goTo('data');
    await pane.page.getByLabel('Values', { exact: true }).selectOption('Length (B)');
    await wizard.button('Fit all 2 series').click();
    await showView(pane.page, 'Groups');
    expect(await verdict(pane.page)).toMatch(/^“F” reaches a larger size than “M”/);
  });

  test('counts trees and not their readings, by any model or formula, and at any age', async () => {
    const rows = AGES.flatMap((age, i) =>
      TREES.map(({ group, tag, heights }) => [group, tag, age, heights[i]]),
    );
    const { pane, wizard } = await open({ cells: [['Light', 'Tree', 'Age', 'Height'], ...rows] });
    const { page } = pane;
    await wizard.button('Fit all 7 series').click();
    await showView(page, 'Groups');
    await page.getByText('not their treatments').waitFor();
    await page.getByLabel('Group by').selectOption('Light');
    // SciPy's, as in functions/cultures/individuals.test.ts.
    await page.getByText('“sun” reaches a larger size than “shade”, p = 0.0031.').waitFor();

    await page.getByText('More options').click();
    const enter = async (formula) => {
      await page.getByLabel(/^A formula/).fill(formula);
      await page.keyboard.press('Enter');
    };
    await enter('top + (');
    await wizard.root.getByRole('alert').waitFor();
    await enter('top + (start - top)*EXP(-r*(t - 1))');
    await page.getByText('“sun” has a higher top than “shade”, p = 0.0031.').waitFor();
    await page.getByLabel('Compare', { exact: true }).selectOption('Size at a time');
    await page.getByLabel('At time').fill('1');
    await page.getByText('no clear difference in size at time 1,').waitFor();
  });

  test('finds that the simulated females grow larger, in Portuguese too', async () => {
    const { pane, wizard } = await open({ language: 'pt-BR' });
    await wizard.button('Comprimento de peixes, por sexo (simulado)').click();
    await wizard.button('Ajustar as 2 séries').click();
    await showView(pane.page, 'Grupos');
    expect(await verdict(pane.page)).toMatch(
      /^O grupo “Fêmea” atinge um tamanho maior que o grupo “Macho”, p [<=] 0,0/,
    );
  });

  test('finds that the simulated wild type grows faster, with each step in sight', async () => {
    const { pane, wizard } = await open({ cells: PLATE, height: 680 });
    const isInSight = async (locator) => {
      const [own, footer] = [
        await locator.boundingBox(),
        await wizard.root.locator('.pf-footer').boundingBox(),
      ];
      return own.y > 0 && own.y + own.height < footer.y;
    };
    await wizard.root.getByText('Examples').click();
    await wizard.button('A plate of cultures (simulated)').click();
    expect(await isInSight(wizard.button('Fit all 24 series'))).toBe(true);
    await wizard.button('Fit all 24 series').click();
    await showView(pane.page, 'Groups');
    await nameWells(pane.page, 'A1', 'D1', 'blank');
    await nameWells(pane.page, 'D6', 'C2', 'Mutant');
    await nameWells(pane.page, 'A2', 'B6', 'Wild type');
    expect(await verdict(pane.page)).toBe('“Wild type” grows faster than “Mutant”, p < 0.001.');
    expect(await isInSight(pane.page.locator('.pf-verdict h2'))).toBe(true);
  });

  describeWith(['../shared'], 'from a plate reader', () =>
    test('leads to a comparison of two groups', async () => {
      const { sheets } = readFile(
        readFileSync(sharedPath('data', 'as-downloaded', 'gen5_plate.csv')),
        LOCALES.en,
      );
      const { pane, wizard } = await open({ cells: sheets[0].cells });
      await wizard.button('Fit all 96 series').click();
      await wizard.root.getByRole('button', { name: /no growth as blanks/ }).click();
      await showView(pane.page, 'Groups');
      await nameWells(pane.page, 'B2', 'B7', 'Left');
      await nameWells(pane.page, 'B8', 'B11', 'Right');
      await pane.page.getByLabel('Compare', { exact: true }).selectOption('Maximum');
      await pane.page.getByText('“Right” reaches a larger size than “Left”').waitFor();
    }),
  );
});
