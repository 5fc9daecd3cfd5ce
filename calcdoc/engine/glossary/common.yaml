# Words that every standard inherits.
symbols:
  gamma_n: {ru: "Коэффициент надёжности по ответственности", en: "Reliability factor for responsibility"}
  N: {unit: kN, ru: "Продольная сила (сжатие положительно)", en: "Axial force (positive in compression)"}
  My: {unit: kN*m, ru: "Изгибающий момент относительно горизонтальной оси", en: "Moment about the horizontal axis"}
  Mz: {unit: kN*m, ru: "Изгибающий момент относительно вертикальной оси", en: "Moment about the vertical axis"}
  Qz: {unit: kN, ru: "Вертикальная поперечная сила", en: "Vertical shear force"}
  Qy: {unit: kN, ru: "Горизонтальная поперечная сила", en: "Horizontal shear force"}
  T: {unit: kN*m, ru: "Крутящий момент", en: "Torque"}
  F: {unit: kN, ru: "Сосредоточенная сила", en: "Concentrated force"}
  m_x: {unit: kN*m/m, ru: "Изгибающий момент по оси x на единицу ширины", en: "Moment along x per unit width"}
  m_y: {unit: kN*m/m, ru: "Изгибающий момент по оси y на единицу ширины", en: "Moment along y per unit width"}
  m_xy: {unit: kN*m/m, ru: "Крутящий момент на единицу ширины", en: "Twisting moment per unit width"}
  q_x: {unit: kN/m, ru: "Поперечная сила по оси x на единицу ширины", en: "Shear along x per unit width"}
  q_y: {unit: kN/m, ru: "Поперечная сила по оси y на единицу ширины", en: "Shear along y per unit width"}
  n_x: {unit: kN/m, ru: "Продольная сила по оси x на единицу ширины", en: "Force along x per unit width"}
  n_y: {unit: kN/m, ru: "Продольная сила по оси y на единицу ширины", en: "Force along y per unit width"}
  n_xy: {unit: kN/m, ru: "Сдвигающая сила на единицу ширины", en: "In-plane shear per unit width"}

texts:
  missing_key: {ru: "не задан ключ {key}", en: "the key {key} is not stated"}
  default_option: {kind: default, ru: "Ключ {key} не задан; принято {value}.", en: "The key {key} is not stated; {value} is taken."}
  by_author: {ru: "задано автором", en: "given by the author"}
  by_default: {ru: "по умолчанию", en: "default"}
  no_rows:
    ru: "нет строки нагрузок или исходных данных, к которым применима эта проверка"
    en: "there is no load row or input that this check applies to"
  unchecked_forces: {ru: "Непроверенные усилия", en: "Unchecked forces"}
  forces_unchecked:
    ru: "ни одна проверка не учитывает {forces}; первая такая строка нагрузок: {row}"
    en: "no check takes {forces}; the first such load row is {row}"
  nothing_to_check:
    ru: "у элемента нет ни усилий, ни данных, к которым применима хотя бы одна проверка"
    en: "the element has no force and no input that any check applies to"
  ultimate_force: {ru: "{force}", en: "{force}"}
  service_force: {ru: "{force} (II группа)", en: "{force} (SLS)"}
  default_state:
    kind: default
    ru: "Строки нагрузок без ключа state отнесены к первой группе предельных состояний."
    en: "Load rows without the key state are taken as ultimate limit state rows."
  default_duration:
    kind: default
    ru: "Строки нагрузок без ключа duration приняты длительными."
    en: "Load rows without the key duration are taken as long-term."
  default_long:
    kind: default
    ru: "Усилие, для которого не задана длительная часть (ключ long), принято длительным целиком."
    en: "A force whose long-term part (the key long) is not stated is taken as wholly long-term."
  default_gamma_n:
    kind: default
    ru: "Коэффициент надёжности по ответственности не задан; принято $γ_n$ = 1."
    en: "The reliability factor for responsibility is not stated; $γ_n$ = 1 is taken."
