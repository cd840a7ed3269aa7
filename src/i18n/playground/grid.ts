import type { Localized } from '../locale';

interface GridText {
  readonly invitation: string;
  formulaAt(cell: string): string;
  tooManyArguments(name: string, most: number): string;
}

export const gridText: Localized<GridText> = {
  en: {
    invitation: 'Edit a value or add a row, and the curve follows.',
    formulaAt: (cell) =>
      `One formula, in ${cell}, gives this table: each estimate, its standard error and its 95% interval.`,
    tooManyArguments: (name, most) =>
      `${name} takes at most ${most} arguments. Remove the others, and write decimals as 0.5.`,
  },
  'pt-BR': {
    invitation: 'Mude um valor ou acrescente uma linha, e a curva acompanha.',
    formulaAt: (cell) =>
      `Uma só fórmula, em ${cell}, gera esta tabela: cada estimativa, seu erro-padrão e seu intervalo de 95%.`,
    tooManyArguments: (name, most) =>
      `${name} aceita no máximo ${most} argumentos. Retire os outros; para usar vírgula decimal, separe os argumentos com ponto e vírgula.`,
  },
};
