// The public series that forecasts are scored on. docs/reference/references.md credits the files.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { type Series, sortedSeries } from '../../src/core/series';

type Row = Readonly<Record<string, string>>;

function rowsOf(folder: string, file: string): Row[] {
  return Papa.parse<Row>(readFileSync(join(folder, file), 'utf8'), { header: true, skipEmptyLines: true })
    .data;
}

/** Series of one `group` are alike, such as a state's towns or a well's replicates, and are never split up. */
export interface PublicSeries extends Series {
  readonly group: string;
}

/** The World Bank's regions and income groups, which are sums of countries and smoother than any. */
const AGGREGATES = new Set(
  `AFE AFW ARB CEB CSS EAP EAR EAS ECA ECS EMU EUU FCS HIC HPC IBD IBT IDA IDB IDX LAC LCN LDC LIC
   LMC LMY LTE MEA MIC MNA NAC OED OSS PRE PSS PST SAS SSA SSF SST TEA TEC TLA TMN TSA TSS UMC WLD`.split(
    /\s+/,
  ),
);

/** A row an observation, in a series for each combination of the `keys` columns. The last key is the replicate. */
function fromLong(rows: Row[], keys: string[], time: string, value: string): PublicSeries[] {
  const series = new Map<string, Row[]>();
  for (const row of rows) {
    const key = keys.map((name) => row[name]).join();
    series.set(key, [...(series.get(key) ?? []), row]);
  }
  const numbers = (own: Row[], name: string): number[] => own.map((row) => Number(row[name]));
  return [...series.values()].map((own) => ({
    ...sortedSeries(numbers(own, time), numbers(own, value)),
    group: keys
      .slice(0, Math.max(keys.length - 1, 1))
      .map((name) => own[0][name])
      .join(''),
  }));
}

/** A row a place, a column a census. */
function fromCensuses(rows: Row[]): PublicSeries[] {
  return rows.map((row) => {
    const years = Object.keys(row).filter((key) => /^\d{4}$/.test(key) && row[key] !== '');
    return { times: years.map(Number), values: years.map((year) => Number(row[year])), group: row.uf };
  });
}

/** A row a day, a column a country. */
function fromDays(rows: Row[]): PublicSeries[] {
  const times = rows.map((_, day) => day);
  const [, ...countries] = Object.keys(rows[0]);
  return countries.map((group) => ({ times, values: rows.map((row) => Number(row[group])), group }));
}

export type Source = 'countries' | 'municipalities' | 'states' | 'epidemics' | 'cultures' | 'wells';
export type Sources = Readonly<Record<Source, PublicSeries[]>>;

export function readSources(folder: string): Sources {
  const rows = (file: string): Row[] => rowsOf(folder, file);
  const countries = rows('worldbank-population.csv').filter((row) => !AGGREGATES.has(row['Country Code']));
  return {
    countries: fromLong(countries, ['Country Code'], 'Year', 'Value'),
    municipalities: fromCensuses(rows('brazil-municipalities-1940-2010.csv')),
    states: fromCensuses(rows('brazil-states-1980-2022.csv').filter(({ uf }) => uf !== 'BR')),
    epidemics: fromDays(rows('covid-cumulative-2020.csv')),
    cultures: fromLong(rows('plate-bactgrowth.tsv'), ['strain', 'conc', 'replicate'], 'time', 'value'),
    wells: fromLong(rows('plate-antibiotic.tsv'), ['variable'], 'time', 'value'),
  };
}

export type Half = 'first' | 'second';

/** Every other group in alphabetical order. The first half chooses the constants, and the second shows which earn their place. */
export function halfOf(series: readonly PublicSeries[], half: Half): PublicSeries[] {
  const groups = [...new Set(series.map(({ group }) => group))].sort();
  const chosen = new Set(groups.filter((_, i) => (i % 2 === 0) === (half === 'first')));
  return series.filter(({ group }) => chosen.has(group));
}
