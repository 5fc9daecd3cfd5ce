symbols:
  L_lt:
    form: "L_LT"
    unit: m
    ru: "Расстояние между раскреплениями сжатой полки"
    en: "Length between the restraints of the compression flange"
    uk: "Відстань між розкріпленнями стиснутої полиці"
  k: {ru: "Коэффициент расчётной длины", en: "Effective length factor", uk: "Коефіцієнт розрахункової довжини"}
  k_1: {ru: "Коэффициент длины по условиям закрепления", en: "Length factor for the restraint", uk: "Коефіцієнт довжини за умовами закріплення"}
  k_2: {ru: "Коэффициент длины для другого конца", en: "Length factor for the other end", uk: "Коефіцієнт довжини для іншого кінця"}
  Le: {unit: m, ru: "Расчётная длина", en: "Effective length", uk: "Розрахункова довжина"}
  psi: {ru: "Отношение концевых моментов", en: "Ratio of the end moments", uk: "Відношення кінцевих моментів"}
  psi_lt: {form: "ψ", ru: "Отношение концевых моментов участка", en: "Ratio of the segment's end moments", uk: "Відношення кінцевих моментів ділянки"}
  k_c: {form: "k_c", ru: "Поправочный коэффициент формы эпюры", en: "Correction factor for the moment diagram", uk: "Поправковий коефіцієнт форми епюри"}
  C1: {ru: "Коэффициент формы эпюры моментов", en: "Factor for the moment diagram", uk: "Коефіцієнт форми епюри моментів"}
  C2: {ru: "Коэффициент уровня приложения нагрузки", en: "Factor for the load's height", uk: "Коефіцієнт рівня прикладання навантаження"}
  z_g:
    unit: mm
    ru: "Высота приложения нагрузки над центром изгиба"
    en: "Height of the load above the shear centre"
    uk: "Висота прикладання навантаження над центром згину"
  D: {ru: "Коэффициент дестабилизирующей нагрузки", en: "Factor for a destabilizing load", uk: "Коефіцієнт дестабілізуючого навантаження"}
  Nz: {unit: kN, ru: "Эйлерова сила из плоскости", en: "Euler force out of the plane", uk: "Ейлерова сила з площини"}
  M_cr: {unit: kN*m, ru: "Критический момент", en: "Elastic critical moment", uk: "Критичний момент"}
  lambda_LT: {form: "λ̄_LT", ru: "Условная гибкость при изгибе", en: "Relative slenderness in bending", uk: "Умовна гнучкість при згині"}
  U: {ru: "Параметр сечения", en: "Parameter of the section", uk: "Параметр перерізу"}
  V: {ru: "Параметр гибкости", en: "Parameter of the slenderness", uk: "Параметр гнучкості"}
  beta_w: {ru: "Отношение моментов сопротивления", en: "Ratio of the moduli", uk: "Відношення моментів опору"}
  alpha_LT: {ru: "Коэффициент несовершенств при изгибе", en: "Imperfection factor in bending", uk: "Коефіцієнт недосконалостей при згині"}
  Phi_LT: {ru: "Вспомогательная величина", en: "Auxiliary value", uk: "Допоміжна величина"}
  chi_LT_0:
    ru: "Коэффициент устойчивости без учёта формы эпюры"
    en: "Reduction factor before the diagram is allowed for"
    uk: "Коефіцієнт стійкості без урахування форми епюри"
  f: {ru: "Поправка на форму эпюры", en: "Modification for the moment diagram", uk: "Поправка на форму епюри"}
  chi_LT: {ru: "Коэффициент устойчивости при изгибе", en: "Reduction factor for lateral-torsional buckling", uk: "Коефіцієнт стійкості при згині"}
  M_b_Rd: {unit: kN*m, ru: "Несущая способность по устойчивости при изгибе", en: "Buckling resistance moment", uk: "Несуча здатність за стійкістю при згині"}
  i_fz:
    form: "i_f,z"
    unit: mm
    ru: "Радиус инерции эквивалентной сжатой полки"
    en: "Radius of gyration of the equivalent flange"
    uk: "Радіус інерції еквівалентної стиснутої полиці"
  lambda_f: {form: "λ̄_f", ru: "Условная гибкость сжатой полки", en: "Relative slenderness of the flange", uk: "Умовна гнучкість стиснутої полиці"}
  M_c_Rd: {unit: kN*m, ru: "Несущая способность сечения на изгиб", en: "Moment resistance of the section", uk: "Несуча здатність перерізу на згин"}

texts:
  lateral_torsional: {ru: "Устойчивость плоской формы изгиба", en: "Lateral-torsional buckling", uk: "Стійкість плоскої форми згину"}
  unlike_ends:
    kind: choice
    ru: "Для разных концов принято среднее значение $k$; меньшее, указанное в пособии, шло бы не в запас."
    en: "For unlike ends the mean $k$ is taken; the lesser, which the guide names, would be unsafe."
    uk: "Для різних кінців прийнято середнє значення $k$; менше, зазначене в посібнику, йшло б не в запас."
  end_moment_factor:
    kind: doubtful
    ru: "Значение $C_1$ по пособию несколько выше, чем в других таблицах: 1,36 против 1,31 при $ψ$ = 0,5."
    en: "The guide's $C_1$ is a little above other tables': 1.36 against 1.31 at $ψ$ = 0.5."
    uk: "Значення $C_1$ за посібником дещо вище, ніж в інших таблицях: 1,36 проти 1,31 при $ψ$ = 0,5."
  parameter_restored:
    kind: restored
    ru: "Параметр $U$ вычислен: значение 0,9 из пособия для швеллеров идёт не в запас."
    en: "$U$ is computed, since the guide's 0.9 is unsafe for channels."
    uk: "Параметр $U$ обчислено: значення 0,9 з посібника для швелерів іде не в запас."
  below_plateau: {ru: "потерей устойчивости можно пренебречь", en: "buckling may be ignored", uk: "втратою стійкості можна знехтувати"}
  rolled_method:
    ru: "принят метод для прокатных и подобных им сварных сечений"
    en: "the method for rolled and equivalent welded sections is used"
    uk: "прийнято метод для прокатних і подібних до них зварних перерізів"
  general_method: {ru: "принят общий метод", en: "the general method is used", uk: "прийнято загальний метод"}
  recommended_curve_factors:
    kind: restored
    ru: "Национальные значения для п. 6.3.2.3 в пособии не показаны; приняты рекомендованные."
    en: "The guide does not show the national values for clause 6.3.2.3; the recommended ones are used."
    uk: "Національних значень для п. 6.3.2.3 у посібнику не показано; прийнято рекомендовані."
  flange_method_unsuited:
    ru: "метод сжатой полки неприменим к консоли, при $k$ > 1 и при дестабилизирующей нагрузке"
    en: "the flange method does not suit a cantilever, $k$ > 1 or a destabilizing load"
    uk: "метод стиснутої полиці не застосовний до консолі, при $k$ > 1 і за дестабілізуючого навантаження"
  flange_method_restored:
    kind: restored
    ru: "Неравенство (6.59) в пособии нечитаемо и восстановлено."
    en: "The inequality (6.59) is illegible in the guide, and is restored."
    uk: "Нерівність (6.59) у посібнику нечитна; її відновлено."
  method_not_for_shape:
    ru: "значение ключа «{key}» не подходит к форме или классу сечения"
    en: "the value of “{key}” does not suit the section's shape or class"
    uk: "значення ключа «{key}» не підходить до форми або класу перерізу"
  flange_restrained:
    ru: "сжатая полка раскреплена по всей длине"
    en: "the compression flange is held along its length"
    uk: "стиснуту полицю розкріплено по всій довжині"
  stiff_sideways:
    ru: "замкнутое сечение, высота которого не больше ширины"
    en: "a closed section that is no deeper than wide"
    uk: "замкнений переріз, висота якого не більша за ширину"
  cantilever_needs_restraints:
    ru: "для консоли задайте в ключе «lateral_torsional» одно из: «cantilever», «k», «M_cr»"
    en: "a cantilever needs “cantilever”, “k” or “M_cr” under “lateral_torsional”"
    uk: "для консолі задайте в ключі «lateral_torsional» одне з: «cantilever», «k», «M_cr»"
  through_shear_centre:
    kind: choice
    ru: "Нагрузка на швеллер должна проходить через центр изгиба."
    en: "A channel must be loaded through its shear centre."
    uk: "Навантаження на швелер має проходити через центр згину."
  load_at_shear_centre:
    kind: default
    ru: "Ключ «lateral_torsional.destabilizing» не задан; нагрузка принята приложенной не выше центра изгиба или удерживаемой от смещения."
    en: "The key “lateral_torsional.destabilizing” is not given; the load is taken as no higher than the shear centre, or as held sideways."
    uk: "Ключ «lateral_torsional.destabilizing» не задано; навантаження прийнято прикладеним не вище за центр згину або утримуваним від зміщення."
  not_destabilizing: {ru: "нагрузка не дестабилизирующая", en: "the load is not destabilizing", uk: "навантаження не дестабілізуюче"}
  destabilizing: {ru: "дестабилизирующая нагрузка", en: "a destabilizing load", uk: "дестабілізуюче навантаження"}
  no_gain_from_diagram:
    ru: "для консоли и при дестабилизирующей нагрузке форма эпюры не учитывается"
    en: "the diagram gives no gain in a cantilever or under a destabilizing load"
    uk: "для консолі й за дестабілізуючого навантаження форму епюри не враховують"
  source_of_C1: {ru: "пособие, п. 6.3.2.3", en: "the guide, 6.3.2.3", uk: "посібник, п. 6.3.2.3"}
  source_of_C2: {ru: "теория устойчивости", en: "the theory of stability", uk: "теорія стійкості"}
  source_of_k_c: {ru: "EN 1993-1-1, табл. 6.6", en: "EN 1993-1-1, table 6.6", uk: "EN 1993-1-1, табл. 6.6"}
  load_uniform: {ru: "равномерная нагрузка, шарнирные опоры", en: "uniform load, pinned ends", uk: "рівномірне навантаження, шарнірні опори"}
  load_uniform_fixed: {ru: "равномерная нагрузка, защемлённые концы", en: "uniform load, fixed ends", uk: "рівномірне навантаження, затиснені кінці"}
  load_point: {ru: "сила в середине пролёта, шарнирные опоры", en: "load at mid-span, pinned ends", uk: "сила посередині прольоту, шарнірні опори"}
  load_point_fixed: {ru: "сила в середине пролёта, защемлённые концы", en: "load at mid-span, fixed ends", uk: "сила посередині прольоту, затиснені кінці"}
  both_flanges_fixed: {ru: "обе полки закреплены от поворота в плане", en: "both flanges fixed on plan", uk: "обидві полиці закріплено від повороту в плані"}
  compression_flange_fixed:
    ru: "сжатая полка закреплена от поворота в плане"
    en: "compression flange fixed on plan"
    uk: "стиснуту полицю закріплено від повороту в плані"
  both_flanges_partial:
    ru: "обе полки частично закреплены от поворота в плане"
    en: "both flanges partly fixed on plan"
    uk: "обидві полиці частково закріплено від повороту в плані"
  compression_flange_partial:
    ru: "сжатая полка частично закреплена от поворота в плане"
    en: "compression flange partly fixed on plan"
    uk: "стиснуту полицю частково закріплено від повороту в плані"
  fork: {ru: "полки свободно поворачиваются в плане", en: "flanges free to rotate on plan", uk: "полиці вільно повертаються в плані"}
  root_top_flange: {ru: "на опоре раскреплена верхняя полка", en: "top flange held at the root", uk: "на опорі розкріплено верхню полицю"}
  root_partial_torsion: {ru: "опора частично препятствует кручению", en: "root partly held against twist", uk: "опора частково перешкоджає крученню"}
  root_lateral_torsion: {ru: "опора препятствует смещению и кручению", en: "root held sideways and against twist", uk: "опора перешкоджає зміщенню та крученню"}
  root_built_in: {ru: "заделка", en: "built-in root", uk: "затиснення"}
  tip_free: {ru: "конец свободен", en: "free tip", uk: "кінець вільний"}
  tip_top_flange: {ru: "на конце раскреплена верхняя полка", en: "top flange held at the tip", uk: "на кінці розкріплено верхню полицю"}
  tip_torsion: {ru: "конец закреплён от кручения", en: "tip held against twist", uk: "кінець закріплено від кручення"}
  tip_lateral_torsion: {ru: "конец закреплён от смещения и кручения", en: "tip held sideways and against twist", uk: "кінець закріплено від зміщення та кручення"}
