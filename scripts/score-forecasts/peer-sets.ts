// Series that come with the forecasts of R's standard methods. docs/engineering/calibration.md describes the files.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Forecast } from '../../src/core/forecast/types';
import { type Half, halfOf, type PublicSeries } from './data';
import type { Case, Trial } from './trials';

export const PEERS = ['theta', 'damped', 'ets', 'arima'] as const;
export type Peer = (typeof PEERS)[number];

export interface PeerCase extends Case {
  readonly peers: Readonly<Record<Peer, Forecast>>;
}

export interface PeerTrial extends Trial {
  readonly cases: readonly PeerCase[];
}

interface StoredSeries {
  readonly id: string;
  readonly y: number[];
  readonly t?: number[];
  readonly t0: number;
  readonly dt: number;
  readonly demo?: unknown;
}

interface StoredSet {
  /** The steps ahead. */
  readonly h: number[];
  readonly series: StoredSeries[];
  /** Series `s` known to `n` points. A peer has its forecasts, then its half-widths, in 1/10,000 of the last value. */
  readonly cases: ({ readonly s: number; readonly n: number } & Record<Peer, number[]>)[];
}

interface PeerSet {
  readonly kind: string;
  readonly file: string;
  readonly keeps?: (series: StoredSeries) => boolean;
  readonly groupOf?: (id: string) => string;
}

const PEER_SETS: readonly PeerSet[] = [
  { kind: 'M3 yearly', file: 'm3-yearly' },
  { kind: 'M3 demographic', file: 'm3-yearly', keeps: ({ demo }) => Boolean(demo) },
  { kind: 'US cities', file: 'us-cities' },
  // A country's phones and its internet stay on one side of the split.
  { kind: 'adoption', file: 'adoption', groupOf: (id) => id.slice(id.indexOf('-') + 1) },
  { kind: 'outbreaks', file: 'epidemics' },
  { kind: 'wildlife', file: 'wildlife' },
];

/** What held-out.R writes. */
const HELD_OUT_SETS: readonly PeerSet[] = [
  { kind: 'world cities', file: 'world-cities' },
  { kind: 'US states', file: 'us-states' },
  { kind: 'GDP', file: 'gdp' },
  { kind: 'exports', file: 'exports' },
  { kind: 'infant deaths', file: 'infant-deaths' },
  { kind: 'influenza', file: 'influenza' },
  { kind: 'measles', file: 'measles' },
];

export function readSet(
  folder: string,
  { file, groupOf = (id) => id }: Omit<PeerSet, 'kind'>,
): { stored: StoredSet; series: PublicSeries[] } {
  const stored = JSON.parse(readFileSync(join(folder, `${file}.json`), 'utf8')) as StoredSet;
  const series = stored.series.map(({ id, y, t, t0, dt }): PublicSeries => ({
    times: t ?? y.map((_, i) => t0 + i * dt),
    values: y,
    group: groupOf(id),
  }));
  return { stored, series };
}

export function peerTrials(folder: string, half: Half): PeerTrial[] {
  return trialsOf(folder, PEER_SETS, half);
}

export function heldOutPeerTrials(folder: string): PeerTrial[] {
  return trialsOf(folder, HELD_OUT_SETS);
}

function trialsOf(folder: string, sets: readonly PeerSet[], half?: Half): PeerTrial[] {
  return sets.map((set) => {
    const { stored, series } = readSet(folder, set);
    const chosen = new Set(half ? halfOf(series, half) : series);
    const cases = stored.cases
      .filter(({ s }) => chosen.has(series[s]) && (set.keeps?.(stored.series[s]) ?? true))
      .flatMap((known) => {
        const { times, values, group } = series[known.s];
        const past = { times: times.slice(0, known.n), values: values.slice(0, known.n) };
        return stored.h.map((step, i): PeerCase => {
          const time = times[known.n - 1 + step];
          const forecastOf = (peer: Peer): Forecast => {
            const [size, margin] = [i, stored.h.length + i].map(
              (at) => (known[peer][at] * values[known.n - 1]) / 1e4,
            );
            return { time, size: Math.max(size, 0), lower: Math.max(size - margin, 0), upper: size + margin };
          };
          const peers = Object.fromEntries(PEERS.map((peer) => [peer, forecastOf(peer)]));
          return {
            group,
            past,
            target: time,
            actual: values[known.n - 1 + step],
            peers: peers as PeerCase['peers'],
          };
        });
      });
    return { kind: set.kind, cases };
  });
}

/** Tables of areas outside Brazil. Ontario's rows have no names, so they are split by number. */
export function foreignAreas(folder: string, half: Half): Record<'ontario' | 'cities', PublicSeries[]> {
  const [times, ...rows] = readFileSync(join(folder, 'ontario.csv'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(',').map(Number));
  const towns = rows.map((values, i) => ({ times, values, group: String(i).padStart(3, '0') }));
  return {
    ontario: halfOf(towns, half),
    cities: halfOf(readSet(folder, { file: 'us-cities' }).series, half),
  };
}
