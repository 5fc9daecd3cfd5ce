symbols:
  t_h: {form: "t", unit: mm, ru: "Толщина в месте отверстий", en: "Thickness at the holes", uk: "Товщина в місці отворів"}
  n_h: {form: "n", ru: "Число отверстий в сечении", en: "Holes in the cross-section", uk: "Кількість отворів у перерізі"}
  n_chain: {form: "n_z", ru: "Число отверстий на зигзаге", en: "Holes on the zigzag", uk: "Кількість отворів на зигзагу"}
  n_b: {ru: "Число болтов", en: "Number of bolts", uk: "Кількість болтів"}
  s: {unit: mm, ru: "Смещение отверстий вдоль элемента", en: "Stagger of the holes", uk: "Зміщення отворів уздовж елемента"}
  p: {unit: mm, ru: "Расстояние между рисками", en: "Gauge of the holes", uk: "Відстань між рисками"}
  A_net: {unit: mm2, ru: "Площадь нетто", en: "Net area", uk: "Площа нетто"}
  beta: {ru: "Коэффициент", en: "Factor", uk: "Коефіцієнт"}
  alpha: {ru: "Показатель степени для $M_y$", en: "Exponent for $M_y$", uk: "Показник степеня для $M_y$"}
  N_pl_Rd: {unit: kN, ru: "Несущая способность сечения брутто", en: "Plastic resistance of the gross section", uk: "Несуча здатність перерізу брутто"}
  N_u_Rd: {unit: kN, ru: "Несущая способность сечения нетто на разрыв", en: "Ultimate resistance of the net section", uk: "Несуча здатність перерізу нетто на розрив"}
  N_net_Rd:
    unit: kN
    ru: "Несущая способность сечения нетто по текучести"
    en: "Plastic resistance of the net section"
    uk: "Несуча здатність перерізу нетто за текучістю"
  N_t_Rd: {unit: kN, ru: "Несущая способность на растяжение", en: "Tension resistance", uk: "Несуча здатність на розтяг"}
  N_c_Rd: {unit: kN, ru: "Несущая способность на сжатие", en: "Compression resistance", uk: "Несуча здатність на стиск"}
  W_gross: {form: "W", unit: mm3, ru: "Момент сопротивления брутто", en: "Gross modulus", uk: "Момент опору брутто"}
  W_net: {unit: mm3, ru: "Момент сопротивления нетто", en: "Net modulus", uk: "Момент опору нетто"}
  W_ew:
    unit: mm3
    ru: "Момент сопротивления с эффективной стенкой класса 2"
    en: "Modulus with an effective class 2 web"
    uk: "Момент опору з ефективною стінкою класу 2"
  M_c_y_Rd: {unit: kN*m, ru: "Несущая способность на изгиб относительно оси $y$", en: "Moment resistance about $y$", uk: "Несуча здатність на згин відносно осі $y$"}
  M_c_z_Rd: {unit: kN*m, ru: "Несущая способность на изгиб относительно оси $z$", en: "Moment resistance about $z$", uk: "Несуча здатність на згин відносно осі $z$"}
  A_v: {unit: mm2, ru: "Площадь сдвига", en: "Shear area", uk: "Площа зсуву"}
  A_v_z: {unit: mm2, ru: "Площадь сдвига вдоль оси $z$", en: "Shear area along $z$", uk: "Площа зсуву вздовж осі $z$"}
  A_v_y: {unit: mm2, ru: "Площадь сдвига вдоль оси $y$", en: "Shear area along $y$", uk: "Площа зсуву вздовж осі $y$"}
  V_pl_Rd: {unit: kN, ru: "Несущая способность на сдвиг", en: "Plastic shear resistance", uk: "Несуча здатність на зсув"}
  V_pl_z_Rd: {unit: kN, ru: "Несущая способность на сдвиг вдоль оси $z$", en: "Plastic shear resistance along $z$", uk: "Несуча здатність на зсув уздовж осі $z$"}
  V_pl_y_Rd: {unit: kN, ru: "Несущая способность на сдвиг вдоль оси $y$", en: "Plastic shear resistance along $y$", uk: "Несуча здатність на зсув уздовж осі $y$"}
  V_z: {form: "V_Ed", unit: kN, ru: "Равнодействующая поперечных сил", en: "Resultant shear force", uk: "Рівнодійна поперечних сил"}
  V_y: {unit: kN, ru: "Поперечная сила вдоль оси $y$", en: "Shear force along $y$", uk: "Поперечна сила вздовж осі $y$"}
  tau_Ed: {unit: MPa, ru: "Наибольшее касательное напряжение", en: "Greatest shear stress", uk: "Найбільше дотичне напруження"}
  U_V: {ru: "Доля несущей способности на сдвиг", en: "Share of the shear resistance", uk: "Частка несучої здатності на зсув"}
  rho: {ru: "Коэффициент влияния поперечной силы", en: "Reduction for shear", uk: "Коефіцієнт впливу поперечної сили"}
  rho_all:
    form: "ρ"
    ru: "Коэффициент влияния поперечной силы на всё сечение"
    en: "Reduction for shear over the whole section"
    uk: "Коефіцієнт впливу поперечної сили на весь переріз"
  A_V: {unit: mm2, ru: "Площадь с учётом поперечной силы", en: "Area, allowing for shear", uk: "Площа з урахуванням поперечної сили"}
  W_y_V:
    unit: mm3
    ru: "Момент сопротивления относительно $y$ с учётом поперечной силы"
    en: "Modulus about $y$, allowing for shear"
    uk: "Момент опору відносно $y$ з урахуванням поперечної сили"
  W_z_V:
    unit: mm3
    ru: "Момент сопротивления относительно $z$ с учётом поперечной силы"
    en: "Modulus about $z$, allowing for shear"
    uk: "Момент опору відносно $z$ з урахуванням поперечної сили"
  f_V: {unit: MPa, ru: "Расчётное сопротивление", en: "Design strength", uk: "Розрахунковий опір"}
  N_V_Rd:
    unit: kN
    ru: "Несущая способность по продольной силе с учётом сдвига"
    en: "Axial resistance, allowing for shear"
    uk: "Несуча здатність за поздовжньою силою з урахуванням зсуву"
  M_V_Rd:
    unit: kN*m
    ru: "Несущая способность на изгиб с учётом сдвига"
    en: "Moment resistance, allowing for shear"
    uk: "Несуча здатність на згин з урахуванням зсуву"
  M_V_y_Rd:
    unit: kN*m
    ru: "Несущая способность на изгиб относительно $y$ с учётом сдвига"
    en: "Moment resistance about $y$, allowing for shear"
    uk: "Несуча здатність на згин відносно $y$ з урахуванням зсуву"
  M_V_z_Rd:
    unit: kN*m
    ru: "Несущая способность на изгиб относительно $z$ с учётом сдвига"
    en: "Moment resistance about $z$, allowing for shear"
    uk: "Несуча здатність на згин відносно $z$ з урахуванням зсуву"
  n: {ru: "Доля несущей способности по продольной силе", en: "Share of the axial resistance", uk: "Частка несучої здатності за поздовжньою силою"}
  a: {ru: "Доля стенки в площади", en: "The web's share of the area", uk: "Частка стінки у площі"}
  a_w: {ru: "Доля стенок в площади", en: "The webs' share of the area", uk: "Частка стінок у площі"}
  a_f: {ru: "Доля полок в площади", en: "The flanges' share of the area", uk: "Частка полиць у площі"}
  M_N_Rd:
    unit: kN*m
    ru: "Несущая способность на изгиб с учётом продольной силы"
    en: "Moment resistance, allowing for axial force"
    uk: "Несуча здатність на згин з урахуванням поздовжньої сили"
  M_N_y_Rd:
    unit: kN*m
    ru: "Несущая способность на изгиб относительно $y$ с учётом продольной силы"
    en: "Moment resistance about $y$, allowing for axial force"
    uk: "Несуча здатність на згин відносно $y$ з урахуванням поздовжньої сили"
  M_N_z_Rd:
    unit: kN*m
    ru: "Несущая способность на изгиб относительно $z$ с учётом продольной силы"
    en: "Moment resistance about $z$, allowing for axial force"
    uk: "Несуча здатність на згин відносно $z$ з урахуванням поздовжньої сили"
  U_linear: {form: "U", ru: "Сумма долей несущей способности", en: "Sum of the shares of resistance", uk: "Сума часток несучої здатності"}
  U_biaxial: {form: "U", ru: "Взаимодействие двух моментов", en: "Interaction of the two moments", uk: "Взаємодія двох моментів"}
  sigma_x: {unit: MPa, ru: "Продольное напряжение", en: "Longitudinal stress", uk: "Поздовжнє напруження"}
  sigma_z: {unit: MPa, ru: "Поперечное напряжение", en: "Transverse stress", uk: "Поперечне напруження"}
  tau: {unit: MPa, ru: "Касательное напряжение", en: "Shear stress", uk: "Дотичне напруження"}
  sigma_eq: {unit: MPa, ru: "Эквивалентное напряжение", en: "Equivalent stress", uk: "Еквівалентне напруження"}

texts:
  tension: {ru: "Прочность при растяжении", en: "Tension", uk: "Міцність при розтягу"}
  compression: {ru: "Прочность при сжатии", en: "Compression", uk: "Міцність при стиску"}
  bending: {ru: "Прочность при изгибе", en: "Bending", uk: "Міцність при згині"}
  shear: {ru: "Прочность при сдвиге", en: "Shear", uk: "Міцність при зсуві"}
  bending_shear: {ru: "Прочность при изгибе с поперечной силой", en: "Bending with shear", uk: "Міцність при згині з поперечною силою"}
  bending_axial: {ru: "Прочность при действии продольной силы с изгибом", en: "Bending with axial force", uk: "Міцність при дії поздовжньої сили зі згином"}
  von_mises: {ru: "Прочность по эквивалентным напряжениям", en: "Yield criterion", uk: "Міцність за еквівалентними напруженнями"}
  zigzag_restored:
    kind: restored
    ru: "Формула для зигзага в пособии не приведена и восстановлена."
    en: "The formula for a zigzag is not in the guide, and is restored."
    uk: "Формули для зигзага в посібнику немає; її відновлено."
  one_bolt_restored:
    kind: restored
    ru: "Формула для одного болта в пособии не приведена и восстановлена."
    en: "The formula for one bolt is not in the guide, and is restored."
    uk: "Формули для одного болта в посібнику немає; її відновлено."
  slip_resistant: {ru: "соединение фрикционное, категории C", en: "the joint is slip-resistant, of category C", uk: "з’єднання фрикційне, категорії C"}
  no_holes:
    kind: default
    ru: "Отверстия не заданы (ключ «tension»); сечение принято неослабленным."
    en: "No holes are given (the key “tension”); the section is taken as whole."
    uk: "Отвори не задано (ключ «tension»); переріз прийнято непослабленим."
  angle_without_holes:
    kind: default
    ru: "Крепление уголка не задано (ключ «tension»); он принят без отверстий и нагруженным по оси."
    en: "The angle's fixing is not given (the key “tension”); it is taken as whole and loaded on its axis."
    uk: "Кріплення кутика не задано (ключ «tension»); його прийнято без отворів і навантаженим по осі."
  one_leg_of_angle: {ru: "ключ «one_leg» относится только к уголку", en: "the key “one_leg” is for an angle only", uk: "ключ «one_leg» стосується лише кутика"}
  holes_ignored:
    ru: "отверстия в растянутой полке можно не учитывать по условию (6.16)"
    en: "by (6.16) the holes in the tension flange may be ignored"
    uk: "отвори в розтягнутій полиці можна не враховувати за умовою (6.16)"
  holes_count: {ru: "отверстия в растянутой полке учитываются", en: "the holes in the tension flange count", uk: "отвори в розтягнутій полиці враховують"}
  holes_need_a_flange: {ru: "у сечения нет полки для отверстий", en: "the section has no flange for the holes", uk: "переріз не має полиці для отворів"}
  effective_web_restored:
    kind: restored
    ru: "Сжатая часть стенки заменена двумя полосами по 20$ε$$t_w$; выражение для момента сопротивления выведено из этого правила."
    en: "The web's compressed part is replaced by two strips of 20$ε$$t_w$; the modulus is derived from that rule."
    uk: "Стиснуту частину стінки замінено двома смугами по 20$ε$$t_w$; вираз для моменту опору виведено з цього правила."
  plate_shear_restored:
    kind: restored
    ru: "Для полосы площадь сдвига принята по упругому максимуму напряжений."
    en: "A flat's shear area is taken from the elastic peak stress."
    uk: "Для штаби площу зсуву прийнято за пружним максимумом напружень."
  flanges_take_shear: {ru: "силу воспринимают полки", en: "the flanges take the force", uk: "силу сприймають полиці"}
  flange_shear_restored:
    kind: restored
    ru: "Площадь сдвига вдоль полок в пособии не дана; принята площадь полок."
    en: "The guide gives no shear area along the flanges; their area is taken."
    uk: "Площі зсуву вздовж полиць у посібнику немає; прийнято площу полиць."
  elastic_shear_restored:
    kind: restored
    ru: "Формулы упругой проверки восстановлены; статический момент полусечения равен $W_pl,y$/2."
    en: "The elastic formulas are restored; the first moment of half the section is $W_pl,y$/2."
    uk: "Формули пружної перевірки відновлено; статичний момент півперерізу дорівнює $W_pl,y$/2."
  elastic_shear_unsuited:
    ru: "упругий метод дан только для силы $Q_z$ в сечении со стенкой"
    en: "the elastic method is only for $Q_z$ in a section with a web"
    uk: "пружний метод наведено лише для сили $Q_z$ у перерізі зі стінкою"
  no_shear_area:
    ru: "для этого сечения и направления площадь сдвига не дана"
    en: "there is no shear area for this shape and direction"
    uk: "для цього перерізу й напрямку площі зсуву не наведено"
  web_may_buckle:
    ru: "стенку нужно проверить и на устойчивость при сдвиге"
    en: "the web needs a check for shear buckling too"
    uk: "стінку треба перевірити й на стійкість при зсуві"
  web_cannot_buckle:
    ru: "проверка устойчивости стенки при сдвиге не требуется"
    en: "the web needs no check for shear buckling"
    uk: "перевірка стійкості стінки при зсуві не потрібна"
  flanges_may_buckle:
    ru: "грани, воспринимающие $Q_y$, могут потерять устойчивость при сдвиге"
    en: "the walls that take $Q_y$ may buckle in shear"
    uk: "грані, що сприймають $Q_y$, можуть втратити стійкість при зсуві"
  shear_exhausts_section:
    ru: "поперечная сила исчерпывает несущую способность сечения"
    en: "the shear force alone exhausts the section"
    uk: "поперечна сила вичерпує несучу здатність перерізу"
  shear_is_low: {ru: "поперечная сила не снижает несущую способность", en: "shear does not reduce the resistance", uk: "поперечна сила не знижує несучої здатності"}
  thinned_web_restored:
    kind: restored
    ru: "Толщина стенки уменьшена в (1 − $ρ$) раз; выражения, кроме (6.30), выведены из этого правила."
    en: "The web is thinned to (1 − $ρ$) of its thickness; the expressions other than (6.30) are derived from that rule."
    uk: "Товщину стінки помножено на (1 − $ρ$); вирази, крім (6.30), виведено з цього правила."
  whole_section_reduced:
    kind: choice
    ru: "Сопротивление снижено по всему сечению, а не только по площади сдвига, что идёт в запас."
    en: "The strength is reduced over the whole section, not the shear area alone, which is on the safe side."
    uk: "Опір знижено по всьому перерізу, а не лише по площі зсуву, що йде в запас."
  axial_force_exhausts_section:
    ru: "продольная сила исчерпывает несущую способность сечения"
    en: "the axial force alone exhausts the section"
    uk: "поздовжня сила вичерпує несучу здатність перерізу"
  closed_section: {ru: "сечение коробчатое", en: "the section is a box", uk: "переріз коробчастий"}
  i_section: {ru: "сечение двутавровое", en: "the section is an I", uk: "переріз двотавровий"}
  tube_exponents_restored:
    kind: restored
    ru: "Показатели степени для круглой трубы восстановлены."
    en: "The exponents for a circular tube are restored."
    uk: "Показники степеня для круглої труби відновлено."
