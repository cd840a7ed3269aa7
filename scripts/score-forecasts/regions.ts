// Tables of areas, for GROWTH_REGION.
import { projectShare, shareOf } from '../../src/core/forecast/aibi';
import { Region } from '../../src/core/forecast/region/region';
import type { RegionTuning } from '../../src/core/forecast/tuning';
import type { Forecast } from '../../src/core/forecast/types';
import { sum } from '../../src/core/numerics/vectors';
import { sliceSeries } from '../../src/core/series';
import { type Half, halfOf, type PublicSeries, type Sources } from './data';
import { foreignAreas, readSet } from './peer-sets';
import { type Case, caseOf, cutsOf, type Design, DESIGNS, type Trial } from './trials';

/** The cases of a trial, table by table. */
export interface RegionTrial extends Trial {
  readonly tables: readonly (readonly Case[])[];
}

/** A smaller state is no region to speak of. */
const FEWEST_AREAS = 15;

// prettier-ignore
const ONTARIO_CUTS = [[2006, 2011], [2006, 2016], [2006, 2021], [2011, 2016], [2011, 2021], [2016, 2021]] as const;
// prettier-ignore
const COMMUNE_CUTS = [[2020, 2023], [2021, 2023]] as const;
const CITY_CUTS = cutsOf([1950, 1960, 1970, 1980, 1990, 2000], [10, 20], 2010);

function trialsOn(
  kind: string,
  groups: readonly PublicSeries[][],
  { step, cuts }: Pick<Design, 'step' | 'cuts'>,
): RegionTrial[] {
  return cuts.map(([origin, target]) => {
    const tables = groups
      .map((group) => group.flatMap((series) => caseOf(series, step, origin, target) ?? []))
      .filter(({ length }) => length >= FEWEST_AREAS);
    return { kind, tables, cases: tables.flat() };
  });
}

/** The municipalities in a table for each state and in one for all, and the countries in one. */
export function regionTrials(sources: Sources, half: Half): RegionTrial[] {
  const [towns, countries] = [halfOf(sources.municipalities, half), halfOf(sources.countries, half)];
  const states = [...new Set(towns.map(({ group }) => group))].map((state) =>
    towns.filter(({ group }) => group === state),
  );
  const like = (kind: string): Design => DESIGNS.filter((design) => design.kind === kind)[0];
  const byState = trialsOn('municipalities, by state', states, like('municipalities'));
  return [
    ...byState,
    ...byState.map(fromTwoCensuses),
    ...trialsOn('municipalities, in one table', [towns], like('municipalities')),
    ...trialsOn('countries, in one table', [countries], like('countries, every 5 years')),
  ];
}

/** A table with no past to learn from. */
function fromTwoCensuses(trial: RegionTrial): RegionTrial {
  const tables = trial.tables.map((cases) =>
    cases.map((each) => ({ ...each, past: sliceSeries(each.past, -2) })),
  );
  return { kind: 'municipalities, from two censuses', tables, cases: tables.flat() };
}

export function foreignRegionTrials(folder: string, half: Half): RegionTrial[] {
  const { ontario, cities } = foreignAreas(folder, half);
  return [
    ...trialsOn('Ontario', [ontario], { step: 1, cuts: ONTARIO_CUTS }),
    ...trialsOn('US cities', [cities], { step: 1, cuts: CITY_CUTS }),
  ];
}

/** The tables that held-out.R writes. The communes have a table for each department. */
export function heldOutRegionTrials(folder: string): RegionTrial[] {
  const [cities, states, communes] = ['world-cities', 'us-states', 'communes'].map(
    (file) => readSet(folder, { file }).series,
  );
  const departmentOf = ({ group }: PublicSeries): string => group.slice(0, 2);
  const departments = [...new Set(communes.map(departmentOf))].map((code) =>
    communes.filter((commune) => departmentOf(commune) === code),
  );
  return [
    ...trialsOn('world cities', [cities], { step: 1, cuts: CITY_CUTS }),
    ...trialsOn('US states', [states], { step: 1, cuts: CITY_CUTS }),
    ...trialsOn('French communes', departments, { step: 1, cuts: COMMUNE_CUTS }),
  ].filter(({ cases }) => cases.length > 0);
}

/** `toTotal` gives each table its true sum. */
export function forecastTables({ tables }: RegionTrial, toTotal = false, tuning?: RegionTuning): Forecast[] {
  return tables.flatMap((cases) =>
    new Region(
      cases.map(({ past }) => past),
      tuning,
    ).forecastAt(cases[0].target, toTotal ? totalOf(cases) : undefined),
  );
}

/** AiBi's sizes, given the same true sums. */
export function apportionTables({ tables }: RegionTrial): number[] {
  return tables.flatMap((cases) => {
    const censuses = cases.map(({ past }) => past.values.slice(-2));
    const [before, now] = [0, 1].map((k) => sum(censuses.map((pair) => pair[k])));
    const total = totalOf(cases);
    return censuses.map(
      ([first, second]) => projectShare(shareOf([first, second], [before, now]), total) ?? 0,
    );
  });
}

function totalOf(cases: readonly Case[]): number {
  return sum(cases.map(({ actual }) => actual));
}
