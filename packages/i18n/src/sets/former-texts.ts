/**
 * The texts that a release shipped and that have been corrected since, by language. In an application's stored copy of
 * that release's catalog they are still Proviso's, so that form variants and newer variants take their place.
 */
export const FORMER_TEXTS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  de: {
    gt_date: 'muss nach {{num}} liegen',
    gteq_date: 'darf nicht vor {{num}} liegen',
    lt_date: 'muss vor {{num}} liegen',
    lteq_date: 'darf nicht nach {{num}} liegen',
  },
  es: {
    gt_date: 'debe ser posterior a {{num}}',
    gteq_date: 'no debe ser anterior a {{num}}',
    lt_date: 'debe ser anterior a {{num}}',
    lteq_date: 'no debe ser posterior a {{num}}',
  },
  fr: {
    gt_date: 'la valeur doit être postérieure à {{num}}',
    gteq_date: 'la valeur ne doit pas être antérieure à {{num}}',
    lt_date: 'la valeur doit être antérieure à {{num}}',
    lteq_date: 'la valeur ne doit pas être postérieure à {{num}}',
  },
  it: {
    gt_date: 'deve essere posteriore a {{num}}',
    gteq_date: 'non deve essere anteriore a {{num}}',
    lt_date: 'deve essere anteriore a {{num}}',
    lteq_date: 'non deve essere posteriore a {{num}}',
  },
  ja: {
    decimal: '10進数の数値を指定してください',
  },
  ko: {
    decimal: '십진수여야 합니다',
  },
  zh: {
    decimal: '必须是十进制数',
  },
};
