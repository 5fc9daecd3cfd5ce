symbols:
  Eb1: {unit: MPa, ru: "Модуль деформации бетона", en: "Modulus of deformation of the concrete"}
  Eb1_short: {form: "E_b1,s", unit: MPa, ru: "Модуль деформации при непродолжительном действии нагрузки", en: "Short-term modulus of deformation"}
  Eb1_long: {form: "E_b1,l", unit: MPa, ru: "Модуль деформации при продолжительном действии нагрузки", en: "Long-term modulus of deformation"}
  Eb_red_short: {form: "E_b,red,s", unit: MPa, ru: "Приведённый модуль бетона при непродолжительном действии нагрузки", en: "Short-term reduced modulus of the concrete"}
  Eb_red_long: {form: "E_b,red,l", unit: MPa, ru: "Приведённый модуль бетона при продолжительном действии нагрузки", en: "Long-term reduced modulus of the concrete"}
  D_short: {form: "D_s", unit: kN*m2, ru: "Жёсткость без трещин при непродолжительном действии нагрузки", en: "Short-term uncracked stiffness"}
  D_long: {form: "D_l", unit: kN*m2, ru: "Жёсткость без трещин при продолжительном действии нагрузки", en: "Long-term uncracked stiffness"}
  D_max: {unit: kN*m2, ru: "Жёсткость без трещин", en: "Uncracked stiffness"}
  curvature_1: {form: "(1/r)_1", unit: 1/m, ru: "Кривизна от непродолжительного действия всех нагрузок", en: "Curvature under all loads acting briefly"}
  curvature_2: {form: "(1/r)_2", unit: 1/m, ru: "Кривизна от непродолжительного действия длительных нагрузок", en: "Curvature under the long-term loads acting briefly"}
  curvature_3: {form: "(1/r)_3", unit: 1/m, ru: "Кривизна от продолжительного действия длительных нагрузок", en: "Curvature under the long-term loads acting for long"}
  kappa_i: {form: "(1/r)_i", unit: 1/m, ru: "Кривизна в сечении", en: "Curvature at a section"}
  w_i: {ru: "Вес сечения в интеграле", en: "Weight of a section in the integral"}
  S_f: {form: "S", ru: "Коэффициент расчётной схемы", en: "Factor of the span and its load"}
  n_f: {form: "n", ru: "Знаменатель наибольшего относительного прогиба", en: "Span over the greatest deflection"}
  f: {unit: mm, ru: "Прогиб", en: "Deflection"}
  f_lim: {unit: mm, ru: "Предельный прогиб по СП 20.13330", en: "Limit of deflection from SP 20.13330"}
  f_ult: {unit: mm, ru: "Предельный прогиб", en: "Limit of deflection"}

texts:
  deflection: {ru: "Прогиб", en: "Deflection"}
  short_stiffness:
    ru: "жёсткость без трещин при непродолжительном действии нагрузки"
    en: "uncracked stiffness under short-term load"
  long_stiffness:
    ru: "жёсткость без трещин при продолжительном действии нагрузки"
    en: "uncracked stiffness under long-term load"
  whole_load_briefly: {ru: "непродолжительное действие всех нагрузок", en: "all loads acting briefly"}
  long_load_briefly:
    ru: "непродолжительное действие постоянных и длительных нагрузок"
    en: "the long-term loads acting briefly"
  long_load_lasting:
    ru: "продолжительное действие постоянных и длительных нагрузок"
    en: "the long-term loads acting for long"
  mohr_restored:
    kind: restored
    ru: "Прогиб найден интегралом Мора по серединам 20 участков; кривизна каждого найдена по тем же формулам от его момента."
    en: "The deflection is Mohr's integral over the middles of 20 pieces; each one's curvature follows from its own moment by the same formulas."
  outer_bound_only:
    kind: warning
    ru: "Предельный прогиб по СП 20.13330 (ключ «deflection.f_ult») не задан; проверено только ограничение п. 5.5.5 СП 63."
    en: "The limit from SP 20.13330 (“deflection.f_ult”) is not stated; only the outer bound of 5.5.5 is checked."
  supports_need_factor:
    ru: "прогиб находится для «member.support» «simple» или «cantilever»; для другого закрепления задайте «deflection.S» и «method: simple»"
    en: "the deflection is found for “member.support” “simple” or “cantilever”; for other supports state “deflection.S”, with “method: simple”"
  integral_needs_layers:
    ru: "интеграл Мора вычисляется для прямоугольника, тавра и двутавра с арматурой, заданной слоями"
    en: "Mohr's integral is for a rectangle, tee or I with its bars in layers"
  prestress_needs_layers:
    ru: "прогиб преднапряжённого элемента находится при арматуре, заданной слоями"
    en: "a prestressed member's deflection needs its bars in layers"
  vertical_only:
    kind: choice
    ru: "Найден вертикальный прогиб от момента $M_y$; момент $M_z$ в нём не учтён."
    en: "The vertical deflection under $M_y$ is found; $M_z$ does not enter it."
  shear_deflection_left_out:
    kind: warning
    ru: "Пролёт меньше десяти высот сечения; прогиб от поперечных сил, который при этом заметен, не учтён."
    en: "The span is under ten depths, where shear adds noticeably to the deflection; that part is left out."
  camber_understated:
    kind: choice
    ru: "Один коэффициент $S$ отнесён ко всей кривизне, что занижает выгиб от обжатия."
    en: "One factor $S$ serves the whole curvature, which understates the camber."
  for_scheme:
    ru: "восстановлен для схемы «{support}», нагрузка «{load}»"
    en: "restored, for supports “{support}” and load “{load}”"
  curvature_by_model:
    kind: choice
    ru: "Кривизны найдены по деформационной модели (п. 8.2.32 СП 63): двухлинейная диаграмма бетона, упругая арматура, $ψ_s$ по формуле (9.46) вместо искажённой (8.161); жёсткость не выше, чем без трещин."
    en: "The curvatures come from the deformation model (8.2.32): a two-line diagram for concrete, elastic bars, and $ψ_s$ by (9.46) in place of the garbled (8.161); the stiffness is at most the uncracked one."
  section_table: {ru: "Кривизны по длине элемента", en: "Curvatures along the member"}
