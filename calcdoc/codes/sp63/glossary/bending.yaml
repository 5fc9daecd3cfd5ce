symbols:
  l_rib: {unit: mm, ru: "Расстояние в свету между рёбрами", en: "Clear distance between ribs"}
  b_max: {form: "b_ov,max", unit: mm, ru: "Свес полки, ограниченный её шириной и пролётом", en: "Overhang as limited by the flange's width and by the span"}
  b_ov: {unit: mm, ru: "Свес полки, вводимый в расчёт", en: "Effective overhang"}
  bf_eff: {form: "b_f,ef'", unit: mm, ru: "Расчётная ширина сжатой полки", en: "Effective width of the compressed flange"}
  eps_s_el: {ru: "Деформация арматуры при напряжении, равном $R_s$", en: "Strain of the bars at a stress of $R_s$"}
  M_req: {unit: kN*m, ru: "Момент, увеличенный на 15 %", en: "The moment increased by 15 %"}
  W: {unit: mm3, ru: "Момент сопротивления для растянутой грани", en: "Section modulus at the stretched face"}

texts:
  bending: {ru: "Прочность нормального сечения при изгибе", en: "Strength of a normal section in bending"}
  biaxial:
    ru: "в строке есть момент $M_z$; косой изгиб требует расчёта по деформационной модели (nonlinear)"
    en: "the row has a moment $M_z$; biaxial bending needs the deformation model (nonlinear)"
  with_axial_force:
    ru: "в строке есть продольная сила; нужна проверка на внецентренное сжатие или растяжение"
    en: "the row has an axial force; it needs a check in eccentric compression or tension"
  flange_as_typed:
    kind: default
    ru: "Заданная ширина сжатой полки принята расчётной; ограничения п. 8.1.11 не проверялись (ключ bending.flange не задан)."
    en: "The typed width of the compressed flange is taken as effective; the limits of 8.1.11 are not applied (bending.flange is not stated)."
  sixth_of_span:
    kind: restored
    ru: "Ограничение свеса полки 1/6 пролёта в доступном тексте п. 8.1.11 не читается и восстановлено."
    en: "The overhang's limit of 1/6 of the span is illegible in the available text of 8.1.11 and is restored."
  cross_ribs: {ru: "полка имеет поперечные рёбра", en: "the flange has cross ribs"}
  slab_between_ribs: {ru: "полка – плита между продольными рёбрами", en: "the flange is a slab between longitudinal ribs"}
  free_overhangs: {ru: "свесы полки консольные", en: "the flange's overhangs are cantilevers"}
  over_reinforced:
    ru: "сечение переармировано, в расчёт вводится граничная высота сжатой зоны (п. 8.1.12)"
    en: "the section is over-reinforced, and the limiting depth is used (8.1.12)"
  bars_balance: {ru: "сжатая арматура уравновешивает растянутую", en: "the compression bars balance the tension bars"}
  axis_in_flange:
    ru: "граница сжатой зоны проходит в полке (условие (8.6)), сечение рассчитывается как прямоугольное"
    en: "the neutral axis lies in the flange (condition (8.6)), and the section works as a rectangle"
  axis_in_web: {ru: "граница сжатой зоны проходит в ребре", en: "the neutral axis lies in the web"}
  bars_never_weaken:
    kind: choice
    ru: "Предельный момент найден со сжатой арматурой и без неё, принят больший: правило п. 8.1.13 распространено на любое армирование."
    en: "The capacity is found with and without the compression bars, and the greater is taken: the rule of 8.1.13 is applied to any bars."
  with_compression_bars: {ru: "с учётом сжатой арматуры", en: "with the compression bars"}
  without_compression_bars: {ru: "без учёта сжатой арматуры", en: "without the compression bars"}
  fails_as_it_cracks:
    ru: "прочность исчерпывается одновременно с образованием трещин"
    en: "the section fails as it cracks"
  cracks_before_it_fails:
    ru: "увеличивать армирование по п. 8.1.3 не требуется"
    en: "clause 8.1.3 asks for no more steel"
  fifteen_per_cent:
    kind: choice
    ru: "Требование п. 8.1.3 увеличить площадь арматуры на 15 % (восстановлено по СП 297.1325800) учтено увеличением момента."
    en: "The 15 % more steel that 8.1.3 asks for (restored from SP 297.1325800) is applied to the moment."
