import type { JSX } from 'preact';
import { howOf, methodsText } from '../../i18n/projection/methods';
import { projectionText } from '../../i18n/projection/pane';
import { FunctionLine, Swatch } from '../chart';
import { useText, useWriter } from '../state/context';
import { Table } from '../controls';
import { SeriesChart } from '../wizard/SeriesChart';
import { forecastLook, forecastView, type Shown, shownSizeFor } from './view';
import { useProjectionWriter } from './writing';

/** The method in words, and for `auto` the weights that this series gave. */
export function Method({ outlook, model }: Shown): JSX.Element {
  const terms = useText(methodsText);
  const write = useWriter();
  return (
    <>
      <p>{howOf(terms, model)}</p>
      {model === 'auto' && (
        <Table
          label={terms.weight}
          head={[terms.component, terms.weight]}
          rows={outlook
            .components()
            .map(({ name, weight }) => [terms.components[name], write.percent(Math.round(100 * weight), 3)])}
        />
      )}
      <p>{terms.how.interval}</p>
    </>
  );
}

/** Every model's forecast on one chart, and in a table that is also its legend. */
export function Models({ data, outlook, model: chosen, forecastAt, target }: Shown): JSX.Element {
  const text = useText(projectionText).models;
  const terms = useText(methodsText);
  const write = useWriter(data.dates);
  const { range } = useProjectionWriter(data);
  const models = outlook.models(chosen).map((each) => ({ ...each, ...each.forecastAt(target) }));
  const sizes = models.map(({ size }) => size);
  const view = forecastView(data.series, [target], [forecastAt(target).size], sizes);
  const shown = shownSizeFor(outlook);
  const rows = models.map(({ model, size, lower, upper }) => [
    <span class="pf-model-name">
      <Swatch mark="line" {...forecastLook(model)} />
      {terms.models[model]}
    </span>,
    write.short(shown(size)),
    range(shown(lower), upper),
  ]);
  return (
    <>
      <SeriesChart data={data} label={text.chart} view={view}>
        {models.map(({ model, forecastAt: at }) => (
          <FunctionLine
            of={(time) => at(time).size}
            over={[outlook.present, target]}
            {...forecastLook(model)}
          />
        ))}
      </SeriesChart>
      <Table
        label={text.title}
        head={[terms.model, write.time(target), text.interval]}
        rows={rows}
        marked={models.findIndex(({ model }) => model === chosen)}
      />
    </>
  );
}
