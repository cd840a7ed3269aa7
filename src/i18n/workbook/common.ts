import type { AnyMethod, KMethod } from '../../core/fit/types';
import type { ModelName } from '../../core/models/types';
import type { Localized } from '../locale';

const en = {
  modelNames: {
    malthus: 'Malthus',
    logistic: 'Logistic',
    gompertz: 'Gompertz',
    montroll: 'Montroll',
  } satisfies Record<ModelName, string>,
  modelTitles: {
    malthus: 'Malthus’s exponential model',
    logistic: 'Verhulst’s logistic model',
    gompertz: 'Gompertz’s model',
    montroll: 'Montroll’s model',
  } satisfies Record<ModelName, string>,
  typedModel: 'Own formula',
  fittedBy: {
    'least-squares': 'Fitted by least squares.',
    relative: 'Fitted by least squares on ln P, which weighs relative errors.',
    linearized: 'Fitted by turning the curve into a straight line.',
    endpoints: 'Fitted through the first and the last observation.',
    'three-point': 'Fitted through three observations.',
    'central-rate': 'Fitted from the central growth rates.',
    log10: 'Fitted by least squares on the logarithms; the curve gives sizes.',
    robust: 'Fitted by least squares, without the outliers.',
    cumulative: 'Fitted to the increments of the running totals.',
  } satisfies Record<AnyMethod, string>,
  ceilingBy: {
    'least-squares': 'The ceiling K, by least squares',
    relative: 'The ceiling K, by least squares on ln P',
    'ford-walford': 'The ceiling K, by Ford-Walford',
    'three-point': 'The ceiling K, by three points',
    'linear-rate': 'The ceiling K, from the linear rates',
    'malthus-rate': 'The ceiling K, from the Malthusian rates',
    'central-rate': 'The ceiling K, from the central rates',
  } satisfies Record<KMethod, string>,
  dateFormat: 'yyyy-mm-dd',
  time: 'Time',
  size: 'Size',
  data: 'The data',
  source: (credit: string) => `Source: ${credit}`,
  ceiling: 'Ceiling, K',
  shape: 'Shape, λ',
  constraints: 'Constraints',
  drop: 'Early points to drop',
  projection: 'The projection',
  projectionHint:
    'Type any times in the yellow cells. The farther from the data, the less the curve can be trusted.',
  projected: 'Projection',
  observed: 'Observed',
  fitted: 'Fitted',
  curveChart: 'The data and the fitted curve',
  chartPoints: 'Points that the chart draws (not printed)',
};

export type CommonText = typeof en;

export const commonText: Localized<CommonText> = {
  en,
  'pt-BR': {
    modelNames: { malthus: 'Malthus', logistic: 'Logístico', gompertz: 'Gompertz', montroll: 'Montroll' },
    modelTitles: {
      malthus: 'Modelo exponencial de Malthus',
      logistic: 'Modelo logístico de Verhulst',
      gompertz: 'Modelo de Gompertz',
      montroll: 'Modelo de Montroll',
    },
    typedModel: 'Fórmula própria',
    fittedBy: {
      'least-squares': 'Ajuste por mínimos quadrados.',
      relative: 'Ajuste por mínimos quadrados em ln P, que considera os erros relativos.',
      linearized: 'Ajuste por linearização: a curva é transformada em uma reta.',
      endpoints: 'Ajuste pela primeira e pela última observação.',
      'three-point': 'Ajuste por três observações.',
      'central-rate': 'Ajuste pelas taxas centrais de crescimento.',
      log10: 'Ajuste por mínimos quadrados nos logaritmos; a curva dá os tamanhos.',
      robust: 'Ajuste por mínimos quadrados, sem os valores atípicos.',
      cumulative: 'Ajuste pelos acréscimos dos totais acumulados.',
    },
    ceilingBy: {
      'least-squares': 'Capacidade de suporte K, por mínimos quadrados',
      relative: 'Capacidade de suporte K, por mínimos quadrados em ln P',
      'ford-walford': 'Capacidade de suporte K, por Ford-Walford',
      'three-point': 'Capacidade de suporte K, por três pontos',
      'linear-rate': 'Capacidade de suporte K, pelas taxas lineares',
      'malthus-rate': 'Capacidade de suporte K, pelas taxas malthusianas',
      'central-rate': 'Capacidade de suporte K, pelas taxas centrais',
    },
    dateFormat: 'dd/mm/yyyy',
    time: 'Tempo',
    size: 'Tamanho',
    data: 'Os dados',
    source: (credit) => `Fonte: ${credit}`,
    ceiling: 'Capacidade de suporte, K',
    shape: 'Forma, λ',
    constraints: 'Restrições',
    drop: 'Pontos iniciais a descartar',
    projection: 'A projeção',
    projectionHint:
      'Digite qualquer tempo nas células amarelas. Quanto mais longe dos dados, menos confiável é a curva.',
    projected: 'Projeção',
    observed: 'Observado',
    fitted: 'Ajustado',
    curveChart: 'Os dados e a curva ajustada',
    chartPoints: 'Pontos usados no gráfico (não são impressos)',
  },
};
