symbols:
  b_i: {form: "b", unit: mm, ru: "Ширина части сечения", en: "Width of the part"}
  y_lo: {form: "y_a", unit: mm, ru: "Ближняя граница части, от растянутой или холодной грани", en: "Near edge of the part, from the stretched or cold face"}
  y_hi: {form: "y_b", unit: mm, ru: "Дальняя граница части", en: "Far edge of the part"}
  A_i: {unit: mm2, ru: "Площадь части сечения", en: "Area of a part"}
  y_i: {unit: mm, ru: "Положение её центра тяжести", en: "Level of its centroid"}
  I_i: {unit: cm4, ru: "Собственный момент инерции части", en: "A part's own moment of inertia"}
  t_i: {form: "t_p", unit: degC, ru: "Температура в центре части", en: "Temperature at the part's centre"}
  n_i: {ru: "Коэффициент приведения части к бетону без нагрева", en: "Ratio of a part's modulus to that of the cold concrete"}
  n_bar: {form: "n_s", ru: "Коэффициент приведения арматуры к бетону без нагрева", en: "Ratio of the steel's modulus to that of the cold concrete"}
  E_i: {unit: MPa, ru: "Модуль части сечения", en: "Modulus of a part"}
  phi_first: {form: "φ_b", ru: "Коэффициент кратковременной ползучести", en: "Factor for short-term creep"}
  D_uncr: {form: "D_0", unit: kN*m2, ru: "Жёсткость сечения без трещин", en: "Stiffness without cracks"}
  mu_t: {form: "μ", unit: "%", ru: "Коэффициент армирования растянутой грани", en: "Steel ratio of the stretched face"}
  psi_tab: {form: "ψ_s,t", ru: "Коэффициент работы растянутого бетона, по армированию", en: "Factor for the stretched concrete, by the steel ratio"}
  t_02: {form: "t_0.2", unit: degC, ru: "Температура на глубине 0,2 рабочей высоты", en: "Temperature at 0.2 of the effective depth"}
  t_04: {form: "t_0.4", unit: degC, ru: "Меньшая температура в пределах 0,4 рабочей высоты", en: "Lower temperature within 0.4 of the effective depth"}
  As_ef_c: {unit: mm2, ru: "Площадь сжатой арматуры, приведённая к модулю растянутой", en: "Area of the compression bars, referred to the stretched bars' modulus"}

texts:
  cut_into_parts:
    ru: "Выше 400 °C сечение разбито на части, каждая при своей температуре (п. 6.17)."
    en: "Above 400 °C the section is cut into parts, each at its own temperature (6.17)."
  uncracked_stiffness: {ru: "Жёсткость без трещин", en: "Stiffness without cracks"}
  heat_counted_once:
    kind: choice
    ru: "Снижение модуля при нагреве входит в (6.15) и в (8.39); оно учтено один раз."
    en: "The loss of modulus stands in both (6.15) and (8.39); it is counted once."
  points_restored:
    kind: restored
    ru: "Точки, по температуре которых взяты прочность и деформация сжатой зоны, восстановлены."
    en: "The points whose temperatures give the zone's strength and strain are restored."
  creep_rows_doubtful:
    kind: doubtful
    ru: "Две последние строки табл. 5.5, по-видимому, переставлены; до 200 °C они приняты как напечатаны. Сверьте с печатным изданием."
    en: "The last two rows of table 5.5 look exchanged; up to 200 °C they are kept as printed. Compare with a printed copy."
