symbols:
  # Concrete
  Rb_tab: {unit: MPa, ru: "Расчётное сопротивление сжатию", en: "Design compressive strength"}
  Rbt_tab: {unit: MPa, ru: "Расчётное сопротивление растяжению", en: "Design tensile strength"}
  Rb: {unit: MPa, ru: "Сопротивление бетона сжатию с учётом условий работы", en: "Compressive strength of concrete with its working-condition factors"}
  Rbt: {unit: MPa, ru: "Сопротивление бетона растяжению с учётом условий работы", en: "Tensile strength of concrete with its working-condition factors"}
  Rb_ser: {unit: MPa, ru: "Сопротивление сжатию для второй группы предельных состояний", en: "Compressive strength for serviceability"}
  Rbt_ser: {unit: MPa, ru: "Сопротивление растяжению для второй группы предельных состояний", en: "Tensile strength for serviceability"}
  Eb: {unit: MPa, ru: "Начальный модуль упругости", en: "Initial modulus of elasticity"}
  eps_b0: {ru: "Предельная деформация при осевом сжатии", en: "Ultimate strain in axial compression"}
  eps_b2: {ru: "Предельная деформация сжатой грани", en: "Ultimate strain of the compressed face"}
  eps_bt0: {ru: "Предельная деформация при осевом растяжении", en: "Ultimate strain in axial tension"}
  omega: {ru: "Числитель формулы (8.1)", en: "Numerator of formula (8.1)"}
  gamma_b1: {ru: "Коэффициент длительности нагрузки", en: "Load-duration factor"}
  gamma_b2: {ru: "Коэффициент для бетонных конструкций", en: "Factor for plain concrete"}
  gamma_b3: {ru: "Коэффициент для бетонирования в вертикальном положении", en: "Factor for upright casting"}
  gamma_b4: {ru: "Коэффициент влажности ячеистого бетона", en: "Moisture factor of cellular concrete"}
  gamma_b5: {ru: "Коэффициент для замораживания и оттаивания", en: "Factor for freezing and thawing"}
  # Bars
  Rs: {unit: MPa, ru: "Расчётное сопротивление растяжению", en: "Design tensile strength"}
  Rsc: {unit: MPa, ru: "Расчётное сопротивление сжатию", en: "Design compressive strength"}
  Rs_ser: {unit: MPa, ru: "Сопротивление для второй группы предельных состояний", en: "Strength for serviceability"}
  Rsw: {unit: MPa, ru: "Расчётное сопротивление поперечной арматуры", en: "Design strength of transverse bars"}
  Es: {unit: MPa, ru: "Модуль упругости", en: "Modulus of elasticity"}
  As: {unit: mm2, ru: "Площадь растянутой арматуры", en: "Area of the tension bars"}
  As_c: {unit: mm2, ru: "Площадь сжатой арматуры", en: "Area of the compression bars"}
  As_side: {unit: mm2, ru: "Площадь арматуры у одной боковой грани", en: "Area of the bars at one side face"}
  As_tot: {unit: mm2, ru: "Площадь всей продольной арматуры", en: "Area of all longitudinal bars"}
  Asw: {unit: mm2, ru: "Площадь ветвей в одном сечении", en: "Area of the legs in one section"}
  a: {unit: mm, ru: "Расстояние от грани до центра тяжести стержней", en: "From the face to the bars' centroid"}
  a_c: {unit: mm, ru: "Расстояние от сжатой грани до центра тяжести сжатой арматуры", en: "From the compressed face to the compression bars' centroid"}
  d: {unit: mm, ru: "Диаметр", en: "Diameter"}
  sw: {unit: mm, ru: "Шаг поперечной арматуры", en: "Spacing of the stirrups"}
  # Section
  l: {unit: mm, ru: "Пролёт или длина элемента", en: "Span or length of the member"}
  b: {unit: mm, ru: "Ширина сечения (ребра)", en: "Width of the section (of its web)"}
  h: {unit: mm, ru: "Высота сечения", en: "Depth of the section"}
  h0: {unit: mm, ru: "Рабочая высота сечения", en: "Effective depth"}
  bf: {unit: mm, ru: "Ширина растянутой полки", en: "Width of the stretched flange"}
  hf: {unit: mm, ru: "Толщина растянутой полки", en: "Thickness of the stretched flange"}
  bf_c: {unit: mm, ru: "Ширина сжатой полки", en: "Width of the compressed flange"}
  hf_c: {unit: mm, ru: "Толщина сжатой полки", en: "Thickness of the compressed flange"}
  Af: {unit: mm2, ru: "Площадь свесов растянутой полки", en: "Area of the stretched flange's overhangs"}
  Af_c: {unit: mm2, ru: "Площадь свесов сжатой полки", en: "Area of the compressed flange's overhangs"}
  A: {unit: mm2, ru: "Площадь бетонного сечения", en: "Area of the concrete section"}
  y_g: {unit: mm, ru: "Расстояние от растянутой грани до центра тяжести бетонного сечения", en: "From the stretched face to the concrete section's centroid"}
  I: {unit: mm4, ru: "Момент инерции бетонного сечения", en: "Second moment of area of the concrete section"}
  alpha: {ru: "Коэффициент приведения арматуры к бетону", en: "Modular ratio"}
  A_red: {unit: mm2, ru: "Площадь приведённого сечения", en: "Area of the transformed section"}
  S_red: {unit: mm3, ru: "Статический момент приведённого сечения относительно растянутой грани", en: "First moment of the transformed section about the stretched face"}
  y_t: {unit: mm, ru: "Расстояние от растянутой грани до центра тяжести приведённого сечения", en: "From the stretched face to the transformed section's centroid"}
  Ib: {unit: mm4, ru: "Момент инерции бетона относительно этого центра", en: "Second moment of area of the concrete about that centroid"}
  I_red: {unit: mm4, ru: "Момент инерции приведённого сечения", en: "Second moment of area of the transformed section"}
  W_red: {unit: mm3, ru: "Упругий момент сопротивления приведённого сечения", en: "Elastic modulus of the transformed section"}
  W_pl: {unit: mm3, ru: "Упругопластический момент сопротивления", en: "Elastoplastic section modulus"}
  # Forces and capacities
  M: {unit: kN*m, ru: "Изгибающий момент", en: "Bending moment"}
  Q: {unit: kN, ru: "Поперечная сила", en: "Shear force"}
  M_ult: {unit: kN*m, ru: "Предельный изгибающий момент", en: "Moment capacity"}
  M_crc: {unit: kN*m, ru: "Момент образования трещин", en: "Cracking moment"}
  x: {unit: mm, ru: "Высота сжатой зоны", en: "Depth of the compression zone"}
  x_R: {unit: mm, ru: "Граничная высота сжатой зоны", en: "Limiting depth of the compression zone"}
  xi_R: {ru: "Граничная относительная высота сжатой зоны", en: "Limiting relative depth of the compression zone"}

texts:
  designation: {ru: "СП 63.13330", en: "SP 63.13330"}
  full_title:
    ru: "СП 63.13330.{edition} «Бетонные и железобетонные конструкции. Основные положения»"
    en: "SP 63.13330.{edition}, Concrete and reinforced concrete structures. General provisions"
  table: {ru: "табл. {number}", en: "table {number}"}
  clause: {ru: "п. {number}", en: "clause {number}"}
  bottom_stretched:
    ru: "Растянута нижняя грань: величины без штриха относятся к ней, со штрихом – к верхней."
    en: "The bottom face is stretched: unprimed symbols belong to it, primed ones to the top."
  top_stretched:
    ru: "Растянута верхняя грань: величины без штриха относятся к ней, со штрихом – к нижней."
    en: "The top face is stretched: unprimed symbols belong to it, primed ones to the bottom."
  bottom_stretched_plain:
    ru: "Растянута нижняя грань. Арматуры у неё нет, поэтому сечение рассчитано как бетонное."
    en: "The bottom face is stretched. It has no bars, so the section is checked as plain concrete."
  top_stretched_plain:
    ru: "Растянута верхняя грань. Арматуры у неё нет, поэтому сечение рассчитано как бетонное."
    en: "The top face is stretched. It has no bars, so the section is checked as plain concrete."
  one_modulus:
    kind: choice
    ru: "В приведённом сечении для всей арматуры принят модуль упругости растянутой."
    en: "In the transformed section all bars take the modulus of the tension bars."
  sides_ignored:
    kind: choice
    ru: "Арматура у боковых граней в расчёте по предельным усилиям не учтена."
    en: "Bars at the side faces are not counted in the limit-force method."
  long_term: {ru: "Прочность при действии длительной части нагрузки", en: "Strength under the long-term part of the load"}
  long_part_alone:
    ru: "Проверки прочности повторены для длительной части кратковременных сочетаний. Определяющая из них: «{check}»."
    en: "The strength checks are repeated for the long-term part of the short-term rows. The governing one is “{check}”."
