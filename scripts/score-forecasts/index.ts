// npm run score:forecasts -- FOLDER [--first-half] [--removals]
// npm run score:forecasts -- FOLDER --held-out
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { type Half, readSources } from './data';
import { heldOutPeerTrials, peerTrials } from './peer-sets';
import { foreignRegionTrials, heldOutRegionTrials, regionTrials } from './regions';
import { printRegionRemovals, printRemovals } from './removals';
import { printCensus, printPeers, printRegions, printSeries } from './report';
import { simulatedTrials } from './simulated';
import { DESIGNS, trialsOf } from './trials';

const MOST_CASES = 500;

function scoreHalf(folder: string, half: Half, withRemovals?: boolean): void {
  const [sources, peerFolder] = [readSources(join(folder, 'series')), join(folder, 'forecasts')];
  const withPeers = peerTrials(peerFolder, half);
  const series = [
    ...DESIGNS.flatMap((design) => trialsOf(sources, design, half, MOST_CASES)),
    ...simulatedTrials(half),
  ];
  const regions = [...regionTrials(sources, half), ...foreignRegionTrials(peerFolder, half)];
  if (withRemovals) {
    printRemovals([...withPeers, ...series]);
    printRegionRemovals(regions);
    return;
  }
  printPeers(withPeers);
  printRegions(regions);
  printCensus();
  printSeries(series);
}

function scoreHeldOut(folder: string): void {
  const regions = heldOutRegionTrials(folder);
  printPeers(heldOutPeerTrials(folder));
  printRegions(regions);
  printSeries(regions);
}

const { values: options, positionals } = parseArgs({
  options: {
    'first-half': { type: 'boolean' },
    removals: { type: 'boolean' },
    'held-out': { type: 'boolean' },
  },
  allowPositionals: true,
});
if (positionals.length !== 1) {
  console.error(
    'Name the folder that holds the public series; docs/engineering/calibration.md lists its files.',
  );
  process.exit(1);
}

if (options['held-out']) scoreHeldOut(positionals[0]);
else scoreHalf(positionals[0], options['first-half'] ? 'first' : 'second', options.removals);
