// How the forecasts are made, as the pane and the projection sheet both say it.
import type { Component } from '../../core/forecast/blend';
import type { ForecastModel } from '../../core/forecast/types';
import type { Language, Localized } from '../locale';
import { furtherModelWords } from '../models';

type FurtherModel = keyof typeof furtherModelWords;

function furtherNames(language: Language): Record<FurtherModel, string> {
  const names = Object.entries(furtherModelWords).map(([model, words]) => [model, words[language].name]);
  return Object.fromEntries(names) as Record<FurtherModel, string>;
}

const en = {
  models: {
    auto: 'Automatic',
    malthus: 'Malthus',
    logistic: 'Logistic',
    gompertz: 'Gompertz',
    montroll: 'Montroll',
    arithmetic: 'Arithmetic',
    geometric: 'Geometric',
    'no-change': 'No change',
    'decreasing-rate': 'Decreasing rate',
    ...furtherNames('en'),
  } satisfies Record<ForecastModel, string>,
  how: {
    auto: 'The automatic forecast is a weighted mean of simple paths. A smooth series carries on its recent growth. The more a series zigzags, the more weight goes to the Theta method: a smoothed level, plus half of any long-run rise. Data that scatter closely around a level, a line or a growth curve follow that trend. A lone jump or a sudden fall is not expected to repeat.',
    curve:
      'The fitted curve is carried on beyond the data. Its past errors are those of the same model’s best fits.',
    arithmetic: 'The straight line through the last two observations is carried on.',
    geometric: 'The rate of growth between the last two observations is carried on.',
    'no-change': 'The last observation is kept as it is.',
    'decreasing-rate':
      'The ceiling K is that of the logistic through the first, middle and last observations. The gap to K closes at a constant rate, on a curve through the first and the last.',
    interval:
      'The intervals come from forecast errors: the series is stopped at earlier times, forecast from there, and compared with what followed. Margins are added for surprises and for the ups and downs of the series. All grow with the horizon.',
  },
  components: {
    recent: 'Recent growth',
    theta: 'Smoothed level (Theta)',
    level: 'Constant level',
    line: 'Straight line',
    lateLine: 'Line through the last third',
    malthus: 'Exponential curve',
    logistic: 'Logistic curve',
    gompertz: 'Gompertz curve',
    montroll: 'Montroll curve',
  } satisfies Record<Component, string>,
  component: 'Path',
  weight: 'Weight',
  model: 'Model',
  forecast: 'Forecast',
  meanError: 'Mean error',
  official: 'Official',
  error: 'Error',
  distances: 'Each model’s mean distance from these figures:',
  largerArea: 'Larger area',
  negative: 'negative',
  untested: (present: string, reach: string) =>
    `This is further ahead than the history is long, so no test reaches that far. From data that end in ${present}, take anything after ${reach} as a scenario, not a forecast.`,
  noInterval: 'Two observations leave no past to test on, so there is no interval.',
};

export type MethodsText = typeof en;

export const methodsText: Localized<MethodsText> = {
  en,
  'pt-BR': {
    models: {
      auto: 'Automático',
      malthus: 'Malthus',
      logistic: 'Logístico',
      gompertz: 'Gompertz',
      montroll: 'Montroll',
      arithmetic: 'Aritmético',
      geometric: 'Geométrico',
      'no-change': 'Sem mudança',
      'decreasing-rate': 'Taxa decrescente',
      ...furtherNames('pt-BR'),
    },
    how: {
      auto: 'A previsão automática é uma média ponderada de trajetórias simples. Uma série regular prolonga o seu crescimento recente. Quanto mais a série oscila, mais pesa o método Theta: um nível suavizado, mais metade da alta de longo prazo, se houver. Dados que variam pouco em torno de um patamar, de uma reta ou de uma curva de crescimento seguem essa tendência. Não se supõe que um salto isolado ou uma queda brusca se repita.',
      curve:
        'A curva ajustada é prolongada além dos dados. Seus erros passados são os dos melhores ajustes do mesmo modelo.',
      arithmetic: 'A reta que passa pelas duas últimas observações é prolongada.',
      geometric: 'A taxa de crescimento entre as duas últimas observações é mantida.',
      'no-change': 'A última observação é mantida como está.',
      'decreasing-rate':
        'A população de saturação K é a da logística que passa pela primeira observação, pela do meio e pela última. O que falta para K diminui a uma taxa constante, em uma curva que passa pela primeira e pela última.',
      interval:
        'Os intervalos vêm de erros de previsão: a série é interrompida em tempos anteriores, projetada a partir dali e comparada com o que veio depois. Somam-se margens para surpresas e para as oscilações da série. Tudo isso cresce com o horizonte.',
    },
    components: {
      recent: 'Crescimento recente',
      theta: 'Nível suavizado (Theta)',
      level: 'Patamar constante',
      line: 'Reta',
      lateLine: 'Reta do último terço',
      malthus: 'Curva exponencial',
      logistic: 'Curva logística',
      gompertz: 'Curva de Gompertz',
      montroll: 'Curva de Montroll',
    },
    component: 'Trajetória',
    weight: 'Peso',
    model: 'Modelo',
    forecast: 'Previsão',
    meanError: 'Erro médio',
    official: 'Oficial',
    error: 'Erro',
    distances: 'A distância média de cada modelo a esses números:',
    largerArea: 'Área maior',
    negative: 'negativa',
    untested: (present, reach) =>
      `O horizonte é mais longo que o histórico, e nenhum teste chega tão longe. Com dados que terminam em ${present}, trate o que vem depois de ${reach} como cenário, não como previsão.`,
    noInterval: 'Duas observações não deixam passado para testar; por isso não há intervalo.',
  },
};

/** The sentences on one model's method. */
export function howOf({ how }: MethodsText, model: ForecastModel): string {
  return (how as Partial<Record<ForecastModel, string>>)[model] ?? how.curve;
}
