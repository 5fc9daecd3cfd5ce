# Words that every standard inherits.
symbols:
  gamma_n:
    ru: "Коэффициент надёжности по ответственности"
    en: "Reliability factor for responsibility"
    uk: "Коефіцієнт надійності за відповідальністю"
  N:
    unit: kN
    ru: "Продольная сила (сжатие положительно)"
    en: "Axial force (positive in compression)"
    uk: "Поздовжня сила (стиск додатний)"
  My:
    unit: kN*m
    ru: "Изгибающий момент относительно горизонтальной оси"
    en: "Moment about the horizontal axis"
    uk: "Згинальний момент відносно горизонтальної осі"
  Mz:
    unit: kN*m
    ru: "Изгибающий момент относительно вертикальной оси"
    en: "Moment about the vertical axis"
    uk: "Згинальний момент відносно вертикальної осі"
  Qz: {unit: kN, ru: "Вертикальная поперечная сила", en: "Vertical shear force", uk: "Вертикальна поперечна сила"}
  Qy: {unit: kN, ru: "Горизонтальная поперечная сила", en: "Horizontal shear force", uk: "Горизонтальна поперечна сила"}
  T: {unit: kN*m, ru: "Крутящий момент", en: "Torque", uk: "Крутний момент"}
  F: {unit: kN, ru: "Сосредоточенная сила", en: "Concentrated force", uk: "Зосереджена сила"}
  m_x:
    unit: kN*m/m
    ru: "Изгибающий момент по оси x на единицу ширины"
    en: "Moment along x per unit width"
    uk: "Згинальний момент за віссю x на одиницю ширини"
  m_y:
    unit: kN*m/m
    ru: "Изгибающий момент по оси y на единицу ширины"
    en: "Moment along y per unit width"
    uk: "Згинальний момент за віссю y на одиницю ширини"
  m_xy:
    unit: kN*m/m
    ru: "Крутящий момент на единицу ширины"
    en: "Twisting moment per unit width"
    uk: "Крутний момент на одиницю ширини"
  q_x:
    unit: kN/m
    ru: "Поперечная сила по оси x на единицу ширины"
    en: "Shear along x per unit width"
    uk: "Поперечна сила за віссю x на одиницю ширини"
  q_y:
    unit: kN/m
    ru: "Поперечная сила по оси y на единицу ширины"
    en: "Shear along y per unit width"
    uk: "Поперечна сила за віссю y на одиницю ширини"
  n_x:
    unit: kN/m
    ru: "Продольная сила по оси x на единицу ширины"
    en: "Force along x per unit width"
    uk: "Поздовжня сила за віссю x на одиницю ширини"
  n_y:
    unit: kN/m
    ru: "Продольная сила по оси y на единицу ширины"
    en: "Force along y per unit width"
    uk: "Поздовжня сила за віссю y на одиницю ширини"
  n_xy:
    unit: kN/m
    ru: "Сдвигающая сила на единицу ширины"
    en: "In-plane shear per unit width"
    uk: "Зсувна сила на одиницю ширини"

texts:
  missing_key: {ru: "не задан ключ «{key}»", en: "the key “{key}” is not stated", uk: "не задано ключ «{key}»"}
  default_option:
    kind: default
    ru: "Ключ «{key}» не задан; принято «{value}»."
    en: "The key “{key}” is not stated; “{value}” is taken."
    uk: "Ключ «{key}» не задано; прийнято «{value}»."
  by_author: {ru: "задано автором", en: "given by the author", uk: "задано автором"}
  by_default: {ru: "по умолчанию", en: "default", uk: "типове значення"}
  no_rows:
    ru: "нет строки нагрузок или исходных данных, к которым применима эта проверка"
    en: "there is no load row or input that this check applies to"
    uk: "немає рядка навантажень або вихідних даних, до яких застосовна ця перевірка"
  unchecked_forces: {ru: "Непроверенные усилия", en: "Unchecked forces", uk: "Неперевірені зусилля"}
  forces_unchecked:
    ru: "ни одна проверка не учитывает {forces}; первая такая строка нагрузок: {row}"
    en: "no check takes {forces}; the first such load row is {row}"
    uk: "жодна перевірка не враховує {forces}; перший такий рядок навантажень: {row}"
  nothing_to_check:
    ru: "у элемента нет ни усилий, ни данных, к которым применима хотя бы одна проверка"
    en: "the element has no force and no input that any check applies to"
    uk: "елемент не має ні зусиль, ні даних, до яких застосовна хоча б одна перевірка"
  ultimate_force: {ru: "{force}", en: "{force}", uk: "{force}"}
  service_force: {ru: "{force} (II группа)", en: "{force} (SLS)", uk: "{force} (II група)"}
  default_state:
    kind: default
    ru: "Строки нагрузок без ключа «state» отнесены к первой группе предельных состояний."
    en: "Load rows without the key “state” are taken as ultimate limit state rows."
    uk: "Рядки навантажень без ключа «state» віднесено до першої групи граничних станів."
  default_duration:
    kind: default
    ru: "Строки нагрузок без ключа «duration» приняты длительными."
    en: "Load rows without the key “duration” are taken as long-term."
    uk: "Рядки навантажень без ключа «duration» прийнято тривалими."
  default_long:
    kind: default
    ru: "Усилие, для которого не задана длительная часть (ключ «long»), принято длительным целиком."
    en: "A force whose long-term part (the key “long”) is not stated is taken as wholly long-term."
    uk: "Зусилля, для якого не задано тривалої частини (ключ «long»), прийнято тривалим цілком."
  default_gamma_n:
    kind: default
    ru: "Коэффициент надёжности по ответственности не задан; принято $γ_n$ = 1."
    en: "The reliability factor for responsibility is not stated; $γ_n$ = 1 is taken."
    uk: "Коефіцієнта надійності за відповідальністю не задано; прийнято $γ_n$ = 1."
