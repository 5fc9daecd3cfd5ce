symbols:
  n: {ru: "Число болтов", en: "Number of bolts", uk: "Кількість болтів"}
  n1: {ru: "Число болтов вдоль усилия", en: "Bolts along the force", uk: "Кількість болтів уздовж зусилля"}
  n2: {ru: "Число болтов поперёк усилия", en: "Bolts across the force", uk: "Кількість болтів упоперек зусилля"}
  n_s: {ru: "Число плоскостей среза или трения", en: "Number of shear or friction planes", uk: "Кількість площин зрізу або тертя"}
  e1: {unit: mm, ru: "Расстояние до края вдоль усилия", en: "End distance", uk: "Відстань до краю вздовж зусилля"}
  p2: {unit: mm, ru: "Шаг болтов поперёк усилия", en: "Pitch across the force", uk: "Крок болтів упоперек зусилля"}
  l_slot: {form: "l_0", unit: mm, ru: "Длина овального отверстия", en: "Length of a slot", uk: "Довжина овального отвору"}
  e2_c: {form: "e_2,c", unit: mm, ru: "От центра овального отверстия до края", en: "From a slot's centre to the edge", uk: "Від центра овального отвору до краю"}
  p2_c: {form: "p_2,c", unit: mm, ru: "Между центрами овальных отверстий", en: "Between the slots' centres", uk: "Між центрами овальних отворів"}
  e_l: {unit: mm, ru: "Расстояние до края вдоль силы", en: "Distance to the edge along the force", uk: "Відстань до краю вздовж сили"}
  e_t: {unit: mm, ru: "Расстояние до края поперёк силы", en: "Distance to the edge across the force", uk: "Відстань до краю впоперек сили"}
  p_l: {unit: mm, ru: "Шаг вдоль силы", en: "Pitch along the force", uk: "Крок уздовж сили"}
  p_t: {unit: mm, ru: "Шаг поперёк силы", en: "Pitch across the force", uk: "Крок упоперек сили"}
  e: {unit: mm, ru: "Плечо поперечной силы", en: "Lever arm of the shear force", uk: "Плече поперечної сили"}
  d: {unit: mm, ru: "Диаметр болта", en: "Diameter of the bolt", uk: "Діаметр болта"}
  d_m: {unit: mm, ru: "Средний диаметр гайки", en: "Mean diameter of the nut", uk: "Середній діаметр гайки"}
  As: {unit: mm2, ru: "Площадь сечения болта по резьбе", en: "Tensile stress area", uk: "Площа перерізу болта по різьбі"}
  A_b: {unit: mm2, ru: "Площадь стержня болта", en: "Area of the shank", uk: "Площа стрижня болта"}
  fub: {unit: MPa, ru: "Временное сопротивление болта", en: "Ultimate strength of the bolt", uk: "Тимчасовий опір болта"}
  t: {unit: mm, ru: "Толщина расчётного листа", en: "Thickness of the governing ply", uk: "Товщина розрахункового листа"}
  t_outer: {form: "t_o", unit: mm, ru: "Толщина более тонкого наружного листа", en: "Thickness of the thinner outer ply", uk: "Товщина тоншого зовнішнього листа"}
  t_p: {unit: mm, ru: "Толщина прокладок", en: "Thickness of the packings", uk: "Товщина прокладок"}
  M: {unit: kN*m, ru: "Момент относительно центра группы", en: "Moment about the group's centre", uk: "Момент відносно центра групи"}
  Ip:
    unit: mm2
    ru: "Сумма квадратов расстояний болтов до центра"
    en: "Sum of the bolts' squared distances from the centre"
    uk: "Сума квадратів відстаней болтів до центра"
  F1: {unit: kN, ru: "Усилие на угловой болт вдоль $Q_z$", en: "Force on the corner bolt along $Q_z$", uk: "Зусилля на кутовий болт уздовж $Q_z$"}
  F2: {unit: kN, ru: "Усилие на угловой болт поперёк $Q_z$", en: "Force on the corner bolt across $Q_z$", uk: "Зусилля на кутовий болт упоперек $Q_z$"}
  F_v_Ed: {unit: kN, ru: "Срезающее усилие на болт", en: "Shear force on a bolt", uk: "Зрізувальне зусилля на болт"}
  L_j: {unit: mm, ru: "Длина соединения", en: "Length of the joint", uk: "Довжина з’єднання"}
  beta_Lf: {ru: "Коэффициент длинного соединения", en: "Factor for a long joint", uk: "Коефіцієнт довгого з’єднання"}
  beta_p: {ru: "Коэффициент прокладок", en: "Factor for packings", uk: "Коефіцієнт прокладок"}
  alpha_v: {ru: "Коэффициент среза", en: "Shear factor", uk: "Коефіцієнт зрізу"}
  k_cut: {ru: "Коэффициент нарезанной резьбы", en: "Factor for a cut thread", uk: "Коефіцієнт нарізаної різьби"}
  F_v_Rd: {unit: kN, ru: "Несущая способность болта на срез", en: "Shear resistance of a bolt", uk: "Несуча здатність болта на зріз"}
  k1:
    ru: "Коэффициент смятия поперёк усилия для крайних болтов"
    en: "Bearing factor across the force, for the outer bolts"
    uk: "Коефіцієнт зминання впоперек зусилля для крайніх болтів"
  k1_max: {ru: "Наибольший коэффициент смятия поперёк усилия", en: "Greatest bearing factor across the force", uk: "Найбільший коефіцієнт зминання впоперек зусилля"}
  alpha_b: {ru: "Наименьший коэффициент смятия вдоль усилия", en: "Least bearing factor along the force", uk: "Найменший коефіцієнт зминання вздовж зусилля"}
  alpha_b_max: {ru: "Наибольший коэффициент смятия вдоль усилия", en: "Greatest bearing factor along the force", uk: "Найбільший коефіцієнт зминання вздовж зусилля"}
  alpha_b_end: {ru: "Коэффициент смятия для концевого ряда", en: "Bearing factor of the end row", uk: "Коефіцієнт зминання для кінцевого ряду"}
  alpha_b_in: {ru: "Коэффициент смятия для внутренних рядов", en: "Bearing factor of the inner rows", uk: "Коефіцієнт зминання для внутрішніх рядів"}
  k_h: {ru: "Коэффициент типа отверстия", en: "Factor for the kind of hole", uk: "Коефіцієнт типу отвору"}
  F_b_Rd: {unit: kN, ru: "Несущая способность на смятие", en: "Bearing resistance", uk: "Несуча здатність на зминання"}
  F_b_Rd_min:
    unit: kN
    ru: "Наименьшая несущая способность болта на смятие"
    en: "Least bearing resistance of a bolt"
    uk: "Найменша несуча здатність болта на зминання"
  F_b_Rd_max:
    unit: kN
    ru: "Наибольшая несущая способность болта на смятие"
    en: "Greatest bearing resistance of a bolt"
    uk: "Найбільша несуча здатність болта на зминання"
  F_b2: {unit: kN, ru: "Несущая способность на смятие поперёк $Q_z$", en: "Bearing resistance across $Q_z$", uk: "Несуча здатність на зминання впоперек $Q_z$"}
  F_Rd: {unit: kN, ru: "Несущая способность группы", en: "Resistance of the group", uk: "Несуча здатність групи"}
  U_b: {ru: "Смятие в двух направлениях", en: "Bearing in both directions", uk: "Зминання у двох напрямках"}
  k2: {ru: "Коэффициент типа головки", en: "Factor for the kind of head", uk: "Коефіцієнт типу головки"}
  k_pry: {ru: "Коэффициент рычажного усилия", en: "Factor for prying", uk: "Коефіцієнт важільного зусилля"}
  k_pry_T:
    form: "k_pry,T"
    ru: "Коэффициент рычажного усилия Т-образного элемента"
    en: "Factor for the T-stub's prying"
    uk: "Коефіцієнт важільного зусилля Т-подібного елемента"
  F_t_Ed: {unit: kN, ru: "Растягивающее усилие на болт", en: "Tension in a bolt", uk: "Розтягувальне зусилля на болт"}
  F_t_Rd: {unit: kN, ru: "Несущая способность болта на растяжение", en: "Tension resistance of a bolt", uk: "Несуча здатність болта на розтяг"}
  B_p_Rd: {unit: kN, ru: "Несущая способность листа на продавливание", en: "Punching resistance of the plate", uk: "Несуча здатність листа на продавлювання"}
  U_vt: {ru: "Взаимодействие среза и растяжения", en: "Interaction of shear with tension", uk: "Взаємодія зрізу й розтягу"}
  k_s: {ru: "Коэффициент отверстия при трении", en: "Factor for the hole, in friction", uk: "Коефіцієнт отвору при терті"}
  mu: {ru: "Коэффициент трения", en: "Slip factor", uk: "Коефіцієнт тертя"}
  gamma_slip: {form: "γ_M3", ru: "Частный коэффициент для сдвига", en: "Partial factor for slip", uk: "Частковий коефіцієнт для зсуву"}
  F_p_C: {unit: kN, ru: "Усилие натяжения болта", en: "Preload of a bolt", uk: "Зусилля натягу болта"}
  F_p_Cd: {unit: kN, ru: "Расчётное усилие натяжения, справочно", en: "Design preload, for information", uk: "Розрахункове зусилля натягу, довідково"}
  F_s_Rd: {unit: kN, ru: "Несущая способность болта по трению", en: "Slip resistance of a bolt", uk: "Несуча здатність болта за тертям"}
  e_min: {unit: mm, ru: "Наименьшее расстояние до края", en: "Least distance to an edge", uk: "Найменша відстань до краю"}
  e_max: {unit: mm, ru: "Наибольшее расстояние до края", en: "Greatest distance to an edge", uk: "Найбільша відстань до краю"}
  p1_min: {unit: mm, ru: "Наименьший шаг вдоль усилия", en: "Least pitch along the force", uk: "Найменший крок уздовж зусилля"}
  p2_min: {unit: mm, ru: "Наименьший шаг поперёк усилия", en: "Least pitch across the force", uk: "Найменший крок упоперек зусилля"}
  p_max: {unit: mm, ru: "Наибольший шаг", en: "Greatest pitch", uk: "Найбільший крок"}
  m: {unit: mm, ru: "Расстояние от болтов до пластического шарнира", en: "Distance from the bolts to the plastic hinge", uk: "Відстань від болтів до пластичного шарніра"}
  e_f: {form: "e", unit: mm, ru: "Расстояние от болтов до края фланца", en: "Distance from the bolts to the flange's edge", uk: "Відстань від болтів до краю фланця"}
  n_e: {unit: mm, ru: "Плечо рычажного усилия", en: "Lever arm of the prying force", uk: "Плече важільного зусилля"}
  l_eff_1: {unit: mm, ru: "Эффективная длина для формы 1", en: "Effective length for mode 1", uk: "Ефективна довжина для форми 1"}
  l_eff_2: {unit: mm, ru: "Эффективная длина для формы 2", en: "Effective length for mode 2", uk: "Ефективна довжина для форми 2"}
  M_pl_1: {unit: kN*m, ru: "Пластический момент фланца для формы 1", en: "Plastic moment of the flange for mode 1", uk: "Пластичний момент фланця для форми 1"}
  M_pl_2: {unit: kN*m, ru: "Пластический момент фланца для формы 2", en: "Plastic moment of the flange for mode 2", uk: "Пластичний момент фланця для форми 2"}
  F_T1_Rd: {unit: kN, ru: "Форма 1: текучесть фланца", en: "Mode 1: the flange yields", uk: "Форма 1: текучість фланця"}
  F_T2_Rd:
    unit: kN
    ru: "Форма 2: разрыв болтов при текучести фланца"
    en: "Mode 2: the bolts break as the flange yields"
    uk: "Форма 2: розрив болтів за текучості фланця"
  F_T3_Rd: {unit: kN, ru: "Форма 3: разрыв болтов", en: "Mode 3: the bolts break", uk: "Форма 3: розрив болтів"}
  F_T_Rd: {unit: kN, ru: "Несущая способность Т-образного элемента", en: "Resistance of the T-stub", uk: "Несуча здатність Т-подібного елемента"}
texts:
  bolt_spacing: {ru: "Размещение болтов", en: "Spacing of the bolts", uk: "Розміщення болтів"}
  bolt_shear: {ru: "Болты на срез и смятие", en: "Bolts in shear and bearing", uk: "Болти на зріз і зминання"}
  bolt_tension: {ru: "Болты на растяжение и совместное действие усилий", en: "Bolts in tension, and with shear", uk: "Болти на розтяг і спільну дію зусиль"}
  slip: {ru: "Фрикционное соединение", en: "Slip resistance", uk: "Фрикційне з’єднання"}
  block_tearing: {ru: "Вырывание части сечения", en: "Block tearing", uk: "Виривання частини перерізу"}
  t_stub:
    ru: "Фланец с учётом рычажных усилий (Т-образный элемент)"
    en: "Flange with prying (T-stub)"
    uk: "Фланець з урахуванням важільних зусиль (Т-подібний елемент)"
  bolt_layout: {ru: "Размещение болтов; сила $Q_z$ вертикальна", en: "Layout of the bolts; $Q_z$ is vertical", uk: "Розміщення болтів; сила $Q_z$ вертикальна"}
  bolt_size: {ru: "болт {size}", en: "an {size} bolt", uk: "болт {size}"}
  normal_hole: {ru: "нормальное отверстие для болта {size}", en: "the normal hole for an {size} bolt", uk: "нормальний отвір для болта {size}"}
  bolt_class: {ru: "класс прочности {name}", en: "class {name}", uk: "клас міцності {name}"}
  countersunk: {ru: "потайная головка", en: "a countersunk head", uk: "потайна головка"}
  plain_head: {ru: "обычная головка", en: "an ordinary head", uk: "звичайна головка"}
  uniform_transfer: {ru: "усилие передаётся равномерно по длине", en: "the force enters evenly along the joint", uk: "зусилля передається рівномірно по довжині"}
  no_packings: {ru: "прокладки не заданы", en: "no packings are given", uk: "прокладки не задано"}
  thread: {ru: "срез по резьбе", en: "thread in the shear plane", uk: "зріз по різьбі"}
  shank: {ru: "срез по гладкой части", en: "shank in the shear plane", uk: "зріз по гладкій частині"}
  hole_normal: {ru: "нормальные отверстия", en: "normal holes", uk: "нормальні отвори"}
  hole_oversized: {ru: "увеличенные отверстия", en: "oversized holes", uk: "збільшені отвори"}
  hole_short_slot_across: {ru: "короткие овальные отверстия поперёк усилия", en: "short slots across the force", uk: "короткі овальні отвори впоперек зусилля"}
  hole_long_slot_across: {ru: "длинные овальные отверстия поперёк усилия", en: "long slots across the force", uk: "довгі овальні отвори впоперек зусилля"}
  hole_short_slot_along:
    ru: "короткие овальные отверстия, усилие имеет составляющую вдоль них"
    en: "short slots, with some force along them"
    uk: "короткі овальні отвори, зусилля має складову вздовж них"
  hole_long_slot_along:
    ru: "длинные овальные отверстия, усилие имеет составляющую вдоль них"
    en: "long slots, with some force along them"
    uk: "довгі овальні отвори, зусилля має складову вздовж них"
  surface: {ru: "поверхность класса {name}", en: "a surface of class {name}", uk: "поверхня класу {name}"}
  force_along_slot:
    ru: "усилие имеет составляющую вдоль овальных отверстий, где смятие не работает"
    en: "some of the force acts along the slots, where there is no bearing"
    uk: "зусилля має складову вздовж овальних отворів, де зминання не працює"
  holes_need_category_c:
    ru: "отверстия, отличные от нормальных, рассчитываются только в категории C"
    en: "holes other than normal ones are covered only in category C"
    uk: "отвори, відмінні від нормальних, розраховують лише в категорії C"
  no_eccentricity:
    kind: default
    ru: "Сила проходит через центр группы болтов.[[ Ключ «bolts.e» не задан.]]"
    en: "The force passes through the group's centre.[[ The key “bolts.e” is not given.]]"
    uk: "Сила проходить через центр групи болтів.[[ Ключ «bolts.e» не задано.]]"
  bearing_only: {ru: "в категории C проверяется только смятие", en: "in category C only bearing is checked", uk: "у категорії C перевіряють лише зминання"}
  across: {ru: "смятие поперёк $Q_z$", en: "bearing across $Q_z$", uk: "зминання впоперек $Q_z$"}
  one_bolt_with_moment: {ru: "один болт не воспринимает момент", en: "a single bolt takes no moment", uk: "один болт не сприймає моменту"}
  single_lap: {ru: "соединение односрезное, с одним рядом болтов", en: "it is a single lap with one row of bolts", uk: "з’єднання однозрізне, з одним рядом болтів"}
  no_single_lap:
    ru: "ограничение для односрезного однорядного соединения не действует"
    en: "the limit for a single lap with one row does not apply"
    uk: "обмеження для однозрізного однорядного з’єднання не діє"
  no_bearing:
    ru: "отверстия так близки к краю или друг к другу, что лист не работает на смятие"
    en: "the holes are so near an edge or each other that the plate takes no bearing"
    uk: "отвори так близько до краю або один до одного, що лист не працює на зминання"
  shear_first: {ru: "болт может срезаться раньше смятия", en: "a bolt may shear before the plate yields", uk: "болт може зрізатися раніше за зминання"}
  bearing_adds_up: {ru: "несущие способности на смятие суммируются", en: "the bearing resistances add up", uk: "несучі здатності на зминання підсумовують"}
  bolts_do_not_fit:
    ru: "группа болтов шире полосы или стенки швеллера, либо «bolts.t» толще этой стенки; исправьте размещение или толщину"
    en: "the group of bolts is wider than the flat or the channel's web, or “bolts.t” is thicker than that web; correct the layout or the thickness"
    uk: "група болтів ширша за смугу чи стінку швелера, або «bolts.t» товща за цю стінку; виправте розміщення або товщину"
  outer_ply_governs:
    ru: "наружный лист тоньше своей доли «bolts.t» и потому является определяющим; задайте в «bolts.t» его толщину, умноженную на число плоскостей среза"
    en: "the outer ply is thinner than its share of “bolts.t”, and so governs; state its thickness, times the number of shear planes, as “bolts.t”"
    uk: "зовнішній лист тонший за свою частку «bolts.t» і тому є визначальним; задайте в «bolts.t» його товщину, помножену на кількість площин зрізу"
  say_what_compression_does:
    ru: "неизвестно, проходит ли сжатие через болты; задайте «bolts.axial»: «shear», если оно их срезает, или «tension», если детали упираются друг в друга"
    en: "it is not known whether the compression passes through the bolts; state “bolts.axial”: “shear” if it shears them, or “tension” if the parts bear on each other"
    uk: "невідомо, чи проходить стиск крізь болти; задайте «bolts.axial»: «shear», якщо він їх зрізає, або «tension», якщо деталі впираються одна в одну"
  moment_joint:
    ru: "группа болтов не воспринимает момент из своей плоскости; задайте узел отдельным элементом со своими усилиями"
    en: "a group of bolts takes no moment out of its plane; give the joint its own element and forces"
    uk: "група болтів не сприймає моменту зі своєї площини; задайте вузол окремим елементом із власними зусиллями"
  ply_less_countersink:
    kind: condition
    ru: "Головки потайные: толщина $t$ должна быть задана за вычетом половины глубины зенковки."
    en: "The heads are countersunk, so $t$ must be the ply's thickness less half the countersink's depth."
    uk: "Головки потайні: товщина $t$ має бути задана за вирахуванням половини глибини зенкування."
  prying_by_factor:
    ru: "Рычажное усилие учтено коэффициентом автора."
    en: "Prying is allowed for by the author's factor."
    uk: "Важільне зусилля враховано коефіцієнтом автора."
  prying_by_t_stub:
    ru: "Рычажное усилие учитывается в проверке Т-образного элемента."
    en: "Prying is allowed for in the check of the T-stub."
    uk: "Важільне зусилля враховано в перевірці Т-подібного елемента."
  prying_assumed:
    ru: "Принято, что рычажные усилия возникают; для анкерных болтов расчёт непригоден."
    en: "Prying is taken to occur, so this does not hold for anchor bolts."
    uk: "Прийнято, що важільні зусилля виникають; для анкерних болтів розрахунок непридатний."
  two_bolts_to_a_row:
    ru: "Т-образный элемент должен иметь по два болта в ряду"
    en: "a T-stub has two bolts to a row"
    uk: "Т-подібний елемент повинен мати по два болти в ряду"
  no_service_rows:
    ru: "для категории B нужны строки нагрузок второй группы со сдвигающей силой"
    en: "category B needs serviceability rows with a shear force"
    uk: "для категорії B потрібні рядки навантажень другої групи зі зсувною силою"
  not_slip_resistant:
    ru: "соединение не относится к категории B или C; задайте «bolts.category» или уберите то, что относится к трению"
    en: "the joint is not of category B or C; state “bolts.category”, or remove what concerns slip"
    uk: "з’єднання не належить до категорії B або C; задайте «bolts.category» або приберіть те, що стосується тертя"
  longest_slot: {ru: "наибольшая по EN 1090-2", en: "the greatest by EN 1090-2", uk: "найбільша за EN 1090-2"}
  slotted_holes: {ru: "отверстия овальные", en: "the holes are slots", uk: "отвори овальні"}
  round_holes: {ru: "отверстия круглые", en: "the holes are round", uk: "отвори круглі"}
  bolted_plate: {ru: "Пластина по сечению с отверстиями", en: "Plate through the bolts", uk: "Пластина в перерізі з отворами"}
  axial_force_shears_bolts: {ru: "Продольная сила срезает болты.", en: "The axial force shears the bolts.", uk: "Поздовжня сила зрізає болти."}
  least_edge: {ru: "наименьшее расстояние до края", en: "least end and edge distance", uk: "найменша відстань до краю"}
  least_pitch: {ru: "наименьший шаг вдоль усилия", en: "least pitch", uk: "найменший крок уздовж зусилля"}
  least_gauge: {ru: "наименьший шаг поперёк усилия", en: "least gauge", uk: "найменший крок упоперек зусилля"}
  greatest_edge: {ru: "наибольшее расстояние до края", en: "greatest end and edge distance", uk: "найбільша відстань до краю"}
  greatest_pitch: {ru: "наибольший шаг", en: "greatest spacing", uk: "найбільший крок"}
  torn_across: {ru: "вырыв поперёк $Q_z$", en: "tearing across $Q_z$", uk: "вирив упоперек $Q_z$"}
  areas_are_for_Qz:
    ru: "заданные площади относятся только к $Q_z$; задайте вместо них «bolts» и схему вырыва"
    en: "the typed areas serve $Q_z$ alone; give “bolts” and a pattern in their place"
    uk: "задані площі стосуються лише $Q_z$; задайте замість них «bolts» і схему вириву"
  plate_in_shear: {ru: "пластина работает на поперечную силу", en: "the plate carries the force across its length", uk: "пластина працює на поперечну силу"}
  plate_in_tension: {ru: "пластина работает на продольную силу", en: "the plate carries the force along its length", uk: "пластина працює на поздовжню силу"}
