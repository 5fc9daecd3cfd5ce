symbols:
  q: {unit: kN/m, ru: "Распределённая нагрузка", en: "Distributed load", uk: "Розподілене навантаження"}
  dq: {form: "Δq", unit: kN/m, ru: "Приращение распределённой нагрузки по её длине", en: "Rise of the distributed load along it", uk: "Приріст розподіленого навантаження за його довжиною"}
  C: {form: "m", unit: kN*m, ru: "Сосредоточенный момент", en: "Couple", uk: "Зосереджений момент"}
  q_d: {unit: kN/m, ru: "Расчётная распределённая нагрузка", en: "Design distributed load", uk: "Розрахункове розподілене навантаження"}
  dq_d: {form: "Δq_d", unit: kN/m, ru: "Расчётное приращение распределённой нагрузки", en: "Design rise of the distributed load", uk: "Розрахунковий приріст розподіленого навантаження"}
  F_d: {unit: kN, ru: "Расчётная сосредоточенная сила", en: "Design force", uk: "Розрахункова зосереджена сила"}
  C_d: {form: "m_d", unit: kN*m, ru: "Расчётный сосредоточенный момент", en: "Design couple", uk: "Розрахунковий зосереджений момент"}
  gamma: {ru: "Множитель загружения", en: "Factor of the load case", uk: "Множник завантаження"}
  a: {unit: m, ru: "Расстояние от левого конца до нагрузки", en: "From the left end to the load", uk: "Відстань від лівого кінця до навантаження"}
  c: {unit: m, ru: "Длина нагрузки", en: "Length of the load", uk: "Довжина навантаження"}
  x: {unit: m, ru: "Расстояние от левого конца до сечения", en: "From the left end to the section", uk: "Відстань від лівого кінця до перерізу"}
  x_R: {form: "s", unit: m, ru: "Расстояние от левого конца до опоры", en: "From the left end to the support", uk: "Відстань від лівого кінця до опори"}
  l: {unit: m, ru: "Пролёт или длина", en: "Span or length", uk: "Проліт або довжина"}
  h: {unit: m, ru: "Высота колонны", en: "Height of the column", uk: "Висота колони"}
  R_b: {form: "R", unit: kN, ru: "Опорная реакция", en: "Reaction", uk: "Опорна реакція"}
  s_b: {form: "s", unit: m, ru: "Шаг балок или ширина полосы плиты", en: "Spacing of the beams, or width of the slab's strip", uk: "Крок балок або ширина смуги плити"}
  b_t: {form: "b", unit: m, ru: "Ширина грузовой полосы", en: "Tributary width", uk: "Ширина вантажної смуги"}
  A_t: {form: "A", unit: m2, ru: "Грузовая площадь", en: "Tributary area", uk: "Вантажна площа"}
  n_t: {form: "n", ru: "Число перекрытий", en: "Number of floors", uk: "Кількість перекриттів"}
  N_t: {form: "N", unit: kN, ru: "Сила от перекрытий", en: "Force from the floors", uk: "Сила від перекриттів"}
  A: {unit: cm2, ru: "Площадь сечения", en: "Area of the section", uk: "Площа перерізу"}
  unit_weight: {form: "γ", unit: kN/m3, ru: "Удельный вес", en: "Unit weight", uk: "Питома вага"}
  q_own: {form: "g_0", unit: kN/m, ru: "Собственный вес", en: "Self-weight", uk: "Власна вага"}
  N_own: {form: "G_0", unit: kN, ru: "Собственный вес", en: "Self-weight", uk: "Власна вага"}
  R: {unit: kN, ru: "Опорная реакция", en: "Reaction", uk: "Опорна реакція"}
  M_0: {unit: kN*m, ru: "Момент в заделке", en: "Moment at the fixed end", uk: "Момент у защемленні"}
  M_max: {unit: kN*m, ru: "Наибольший изгибающий момент", en: "Greatest moment", uk: "Найбільший згинальний момент"}
  M_min: {unit: kN*m, ru: "Наименьший изгибающий момент", en: "Least moment", uk: "Найменший згинальний момент"}
  Q_max: {unit: kN, ru: "Наибольшая поперечная сила", en: "Greatest shear force", uk: "Найбільша поперечна сила"}
  N_max: {unit: kN, ru: "Наибольшая сжимающая сила", en: "Greatest compression", uk: "Найбільша стискальна сила"}
  M_face: {form: "M_f", unit: kN*m, ru: "Наименьший момент без участков над опорами", en: "Least moment clear of the supports", uk: "Найменший момент без ділянок над опорами"}
  Q_face: {form: "Q_f", unit: kN, ru: "Наибольшая поперечная сила без участков над опорами", en: "Greatest shear force clear of the supports", uk: "Найбільша поперечна сила без ділянок над опорами"}
  alpha_cr: {ru: "Коэффициент запаса устойчивости рамы", en: "Critical load factor of the frame", uk: "Коефіцієнт запасу стійкості рами"}
  u_max: {unit: mm, ru: "Наибольшее горизонтальное перемещение", en: "Greatest horizontal displacement", uk: "Найбільше горизонтальне переміщення"}
  w_max: {unit: mm, ru: "Наибольшее вертикальное перемещение", en: "Greatest vertical displacement", uk: "Найбільше вертикальне переміщення"}
  u: {unit: mm, ru: "Горизонтальное перемещение", en: "Horizontal displacement", uk: "Горизонтальне переміщення"}
  u_lim: {unit: mm, ru: "Предельное перемещение", en: "Limit on the displacement", uk: "Граничне переміщення"}
  n_lim: {form: "n", ru: "Знаменатель предельного перемещения", en: "Divisor of the limit", uk: "Знаменник граничного переміщення"}

texts:
  designation: {ru: "статический расчёт", en: "the analysis", uk: "статичний розрахунок"}
  statics: {ru: "Статический расчёт", en: "Statics", uk: "Статичний розрахунок"}
  deflection: {ru: "Прогиб", en: "Deflection", uk: "Прогин"}
  drift: {ru: "Горизонтальное перемещение", en: "Drift", uk: "Горизонтальне переміщення"}
  case: {ru: "Загружение", en: "Case", uk: "Завантаження"}
  load: {ru: "Нагрузка", en: "Load", uk: "Навантаження"}
  where: {ru: "Где приложена", en: "Where", uk: "Де прикладене"}
  source: {ru: "Источник", en: "Source", uk: "Джерело"}
  combination: {ru: "Сочетание", en: "Combination", uk: "Сполучення"}
  state: {ru: "Группа", en: "State", uk: "Група"}
  duration: {ru: "Действие", en: "Duration", uk: "Дія"}
  member: {ru: "Участок", en: "Member", uk: "Ділянка"}
  bar: {ru: "Стержень", en: "Bar", uk: "Стрижень"}
  node: {ru: "Узел", en: "Node", uk: "Вузол"}
  nodes: {ru: "Узлы", en: "Nodes", uk: "Вузли"}
  element: {ru: "Элемент", en: "Element", uk: "Елемент"}
  hinges: {ru: "Шарниры", en: "Hinges", uk: "Шарніри"}
  state_special: {ru: "сейсмическая", en: "seismic", uk: "сейсмічна"}
  state_uls: {ru: "первая", en: "ultimate", uk: "перша"}
  state_sls: {ru: "вторая", en: "service", uk: "друга"}
  duration_long: {ru: "длительное", en: "long-term", uk: "тривала"}
  duration_short: {ru: "кратковременное", en: "short-term", uk: "короткочасна"}
  loads_table: {ru: "Нормативные нагрузки", en: "Characteristic loads", uk: "Характеристичні навантаження"}
  sources_table: {ru: "Нормативные усилия по загружениям", en: "Characteristic forces by load case", uk: "Характеристичні зусилля за завантаженнями"}
  combinations_table: {ru: "Сочетания", en: "Combinations", uk: "Сполучення"}
  bars_table: {ru: "Стержни", en: "Bars", uk: "Стрижні"}
  sections_table: {ru: "Жёсткости", en: "Stiffness of the sections", uk: "Жорсткості"}
  forces_table: {ru: "Крайние расчётные усилия", en: "Extreme design forces", uk: "Крайні розрахункові зусилля"}
  reactions_table:
    ru: "Крайние расчётные реакции: вправо, вверх и против часовой стрелки"
    en: "Extreme design reactions: to the right, upward and anticlockwise"
    uk: "Крайні розрахункові реакції: праворуч, угору та проти годинникової стрілки"
  pinned_reactions_table:
    ru: "Крайние расчётные реакции: вправо и вверх"
    en: "Extreme design reactions: to the right and upward"
    uk: "Крайні розрахункові реакції: праворуч і вгору"
  balance_table:
    ru: "Равновесие: суммы нагрузок и реакций, моменты относительно начала координат"
    en: "Equilibrium: sums of the loads and of the reactions, with moments about the origin"
    uk: "Рівновага: суми навантажень і реакцій, моменти відносно початку координат"
  deflection_table: {ru: "Наибольшие прогибы", en: "Greatest deflections", uk: "Найбільші прогини"}
  integral_table:
    ru: "Интеграл Мора; прогиб равен сумме последнего столбца"
    en: "Mohr's integral; the last column adds up to the deflection"
    uk: "Інтеграл Мора; прогин дорівнює сумі останнього стовпця"
  beam_scheme: {ru: "Расчётная схема и нормативные нагрузки", en: "The beam and its characteristic loads", uk: "Розрахункова схема та характеристичні навантаження"}
  frame_scheme: {ru: "Расчётная схема", en: "The frame", uk: "Розрахункова схема"}
  case_figure: {ru: "Загружение «{case}»", en: "The load case “{case}”", uk: "Завантаження «{case}»"}
  envelope_of: {ru: "Огибающая эпюра {force}, {unit}", en: "Envelope of {force}, {unit}", uk: "Обвідна епюра {force}, {unit}"}
  envelope_of_deflection: {ru: "Прогибы {under}, {unit}", en: "Deflections {under}, {unit}", uk: "Прогини {under}, {unit}"}
  equals: {ru: "{symbol} = {value}", en: "{symbol} = {value}", uk: "{symbol} = {value}"}
  labelled: {ru: "{case}: {sizes}", en: "{case}: {sizes}", uk: "{case}: {sizes}"}
  own_weight: {ru: "собственный вес", en: "self-weight", uk: "власна вага"}
  own_weight_of: {ru: "Собственный вес элемента {element}", en: "Self-weight of {element}", uk: "Власна вага елемента {element}"}
  force_of: {ru: "Сила от загружения «{case}»", en: "Force of the case “{case}”", uk: "Сила від завантаження «{case}»"}
  factor_of: {ru: "Множитель загружения «{case}» с учётом $γ_n$", en: "Factor of the case “{case}”, with $γ_n$", uk: "Множник завантаження «{case}» з урахуванням $γ_n$"}
  reaction_of: {ru: "Реакция опоры {support}", en: "Reaction of support {support}", uk: "Реакція опори {support}"}
  section_of: {ru: "где достигается {symbol}", en: "where {symbol} acts", uk: "де досягається {symbol}"}
  of_element: {ru: "элемент {element}", en: "element {element}", uk: "елемент {element}"}
  of_support: {ru: "{element}, опора {support}", en: "{element}, support {support}", uk: "{element}, опора {support}"}
  of_bar_start: {ru: "{element}, начало участка {bar}", en: "{element}, start of member {bar}", uk: "{element}, початок ділянки {bar}"}
  of_bar_end: {ru: "{element}, конец участка {bar}", en: "{element}, end of member {bar}", uk: "{element}, кінець ділянки {bar}"}
  at_point: {ru: "$x$ = {at}", en: "$x$ = {at}", uk: "$x$ = {at}"}
  in_turn:
    ru: "пролёт {member}, от его начала: {stations}"
    en: "span {member}, from its start: {stations}"
    uk: "проліт {member}, від його початку: {stations}"
  its_end: {ru: "конца", en: "its end", uk: "кінця"}
  on_bars: {ru: "стержни {bars}", en: "bars {bars}", uk: "стрижні {bars}"}
  on_bar: {ru: "стержень {bars}", en: "bar {bars}", uk: "стрижень {bars}"}
  on_node: {ru: "узел {nodes}", en: "node {nodes}", uk: "вузол {nodes}"}
  on_nodes: {ru: "узлы {nodes}", en: "nodes {nodes}", uk: "вузли {nodes}"}
  bars_of: {ru: "стержни элемента {element}", en: "the bars of {element}", uk: "стрижні елемента {element}"}
  direction_down: {ru: "вниз", en: "downward", uk: "униз"}
  direction_on_plan: {ru: "вниз, на длину в плане", en: "downward, on plan", uk: "униз, на довжину в плані"}
  direction_normal: {ru: "по нормали", en: "normal to the bar", uk: "за нормаллю"}
  direction_horizontal: {ru: "вправо", en: "to the right", uk: "праворуч"}
  in_combination: {ru: "сочетание «{combination}»", en: "the combination “{combination}”", uk: "сполучення «{combination}»"}
  at_in_combination: {ru: "$x$ = {at}, сочетание «{combination}»", en: "$x$ = {at}, the combination “{combination}”", uk: "$x$ = {at}, сполучення «{combination}»"}
  of_element_in: {ru: "элемент {element}, сочетание «{combination}»", en: "element {element}, the combination “{combination}”", uk: "елемент {element}, сполучення «{combination}»"}
  no_such_moment: {ru: "усилий такого знака нет", en: "there is none of this sign", uk: "зусиль такого знака немає"}
  between_faces: {ru: "у грани опоры", en: "at the face of a support", uk: "біля грані опори"}
  by_eigenvalue:
    ru: "расчёт на устойчивость при наибольшем сжатии во всех стержнях сразу"
    en: "buckling analysis with the greatest compression in all bars at once"
    uk: "розрахунок на стійкість за найбільшого стиску в усіх стрижнях одночасно"
  under_full: {ru: "от полной нормативной нагрузки", en: "under the whole normative load", uk: "від повного нормативного навантаження"}
  under_long: {ru: "от постоянных и длительных нагрузок", en: "under the permanent and long-term loads", uk: "від постійних і тривалих навантажень"}
  under_characteristic: {ru: "при характеристическом сочетании", en: "under the characteristic combination", uk: "за характеристичного сполучення"}
  under_frequent: {ru: "при частом сочетании", en: "under the frequent combination", uk: "за частого сполучення"}
  under_quasi_permanent: {ru: "при квазипостоянном сочетании", en: "under the quasi-permanent combination", uk: "за квазіпостійного сполучення"}
  under_variable: {ru: "от переменных нагрузок", en: "under the variable loads", uk: "від змінних навантажень"}
  sag_at:
    ru: "участок {member}, $x$ = {at}, сочетание «{combination}»"
    en: "member {member}, $x$ = {at}, the combination “{combination}”"
    uk: "ділянка {member}, $x$ = {at}, сполучення «{combination}»"
  drift_of: {ru: "колонна {member}, {under}", en: "column {member}, {under}", uk: "колона {member}, {under}"}
  curvature_at: {ru: "кривизна сечения $x$ = {at}", en: "the curvature at $x$ = {at}", uk: "кривизна перерізу $x$ = {at}"}
  more_loads:
    ru: "Остальные нагрузки ({count}) приведены в исходных файлах."
    en: "The other loads ({count}) stand in the source files."
    uk: "Решту навантажень ({count}) наведено у вихідних файлах."
  no_self_weight:
    kind: choice
    ru: "Собственный вес элемента к заданным нагрузкам не добавлен."
    en: "The member's own weight is not added to the stated loads."
    uk: "Власну вагу елемента до заданих навантажень не додано."
  load_not_taken:
    kind: choice
    ru: "Нагрузка {symbol} элемента {element} здесь не приложена."
    en: "The load {symbol} of element {element} is not applied here."
    uk: "Навантаження {symbol} елемента {element} тут не прикладено."
  found_above: {ru: "см. выше", en: "see above", uk: "див. вище"}
  force_instead:
    ru: "Загружение «{case}» – сосредоточенная нагрузка на перекрытие. Она действует вместо распределённой и стоит по очереди в каждом из указанных мест; буквы a, b, … обозначают их по порядку. В таблице равновесия все положения сложены."
    en: "The case “{case}” is the floor's concentrated load. It acts instead of the distributed one, and stands at each of its listed places in turn; the letters a, b, … name them in order. The table of equilibrium adds them all up."
    uk: "Завантаження «{case}» – зосереджене навантаження на перекриття. Воно діє замість розподіленого і стоїть по черзі в кожному із зазначених місць; літери a, b, … позначають їх за порядком. У таблиці рівноваги всі положення додано."
  wind_not_taken:
    kind: choice
    ru: "Ветровая нагрузка элемента {element} здесь не приложена."
    en: "The wind of element {element} is not applied here."
    uk: "Вітрове навантаження елемента {element} тут не прикладено."
  ordinary_resistances:
    kind: choice
    ru: "По решению автора сочетания с особыми загружениями «{cases}» проверены с теми же сопротивлениями, что и основные. Требования норм по особым и сейсмическим воздействиям не рассмотрены."
    en: "By the author's choice, the combinations with the special cases “{cases}” are checked with the resistances of the basic ones. The rules of the standards for accidents and earthquakes are not examined."
    uk: "За рішенням автора сполучення з особливими завантаженнями «{cases}» перевірено з тими самими опорами, що й основні. Вимоги норм щодо аварійних і сейсмічних впливів не розглянуто."
  patterned:
    ru: "Каждое из загружений «{cases}» может отсутствовать на любом пролёте, стержне или узле; в скобках после загружения указано, где оно стоит. Остальные действуют целиком."
    en: "Each of the cases “{cases}” may be absent from any span, bar or node; brackets after a case say where it stands. The others act as a whole."
    uk: "Кожне із завантажень «{cases}» може бути відсутнім на будь-якому прольоті, стрижні чи вузлі; у дужках після завантаження вказано, де воно стоїть. Решта діють повністю."
  absent_cases:
    kind: condition
    ru: "Загружения «{cases}» не вызывают усилий в элементе: в таблице для него нет их строк."
    en: "The cases “{cases}” put no forces on the element: the table has no rows of theirs for it."
    uk: "Завантаження «{cases}» не спричиняють зусиль в елементі: у таблиці для нього немає їхніх рядків."
  pattern_is: {ru: "В раскладке {number} загружены: {places}.", en: "The pattern {number} loads: {places}.", uk: "У розкладці {number} завантажено: {places}."}
  how_chosen:
    ru: "Проверены сочетания, дающие крайние значения каждого усилия и каждой их пары. Затем к ним добавлены соседние с определяющими, если оказались опаснее."
    en: "The combinations checked take each force, and each pair of forces, to its extremes. The neighbours of those that govern were then tried, and added where they proved worse."
    uk: "Перевірено сполучення, що дають крайні значення кожного зусилля та кожної їх пари. Потім до них додано сусідні з визначальними, якщо вони виявилися небезпечнішими."
  all_chosen: {ru: "Проверены все сочетания ({count}).", en: "All the combinations ({count}) are checked.", uk: "Перевірено всі сполучення ({count})."}
  of_two_columns: {ru: "колонна {below} за вычетом колонны {above}", en: "column {below} less column {above}", uk: "колона {below} за вирахуванням колони {above}"}
  rows_of_a_joint:
    kind: choice
    ru: "Усилия в узле плиты ({source}) взяты у верха нижней колонны и у низа верхней, по сочетаниям; моменты сложены и приняты с обоими знаками. Колонна считается начерченной снизу вверх, если сжатие не растёт вдоль неё."
    en: "The forces at the slab's joint ({source}) are taken at the lower column's top and the upper one's foot, by combination; the moments are added and take both signs. A column counts as drawn upward unless its compression grows along it."
    uk: "Зусилля у вузлі плити ({source}) взято біля верху нижньої колони та низу верхньої, за сполученнями; моменти додано й прийнято з обома знаками. Колона вважається накресленою знизу вгору, якщо стиск не зростає вздовж неї."
  column_has_no_top:
    kind: choice
    ru: "Узел стоит на колонне, у которой нет верхней грани, поэтому его момент принят с обоими знаками."
    en: "The joint is on a column, which has no upper side, so its moment takes both signs."
    uk: "Вузол стоїть на колоні, яка не має верхньої грані, тому його момент прийнято з обома знаками."
  joint_moments_both_ways:
    kind: choice
    ru: "Моменты в узле плиты взяты с обоими знаками: положение осей колонн относительно краёв плиты и отверстий не задано."
    en: "The moments at the slab's joint take both signs, since the columns' axes are not placed against the slab's edges and openings."
    uk: "Моменти у вузлі плити взято з обома знаками: положення осей колон відносно країв плити й отворів не задано."
  joint_of_a_plane_frame:
    kind: choice
    ru: "Принято, что плоская рама несёт всю нагрузку с грузовой площади колонны. Момента из своей плоскости она не даёт."
    en: "The plane frame is taken to carry all the load of the column's tributary area. It gives no moment out of its plane."
    uk: "Прийнято, що плоска рама несе все навантаження з вантажної площі колони. Моменту зі своєї площини вона не дає."
  not_one_column:
    ru: "расчётные строки элемента {element} не относятся к одному стержню модели; оставьте в «model_ids» стержень, примыкающий к плите"
    en: "the ultimate rows of element {element} are not those of one bar of the model; keep the bar next to the slab in its “model_ids”"
    uk: "розрахункові рядки елемента {element} не належать одному стрижню моделі; залиште в «model_ids» стрижень, що прилягає до плити"
  not_simultaneous:
    ru: "строки элемента {element} нельзя сопоставить по сочетаниям; задайте обеим колоннам одни и те же сочетания, а не огибающие или РСУ"
    en: "the rows of element {element} cannot be paired by combination; give both columns the same combinations, and no envelopes"
    uk: "рядки елемента {element} не можна зіставити за сполученнями; задайте обом колонам ті самі сполучення, а не обвідні чи РСЗ"
  rows_copied:
    ru: "Усилия взяты из всех строк элемента {element}."
    en: "The forces are those of all the rows of element {element}."
    uk: "Зусилля взято з усіх рядків елемента {element}."
  in_frame:
    ru: "Усилия и длины получены из расчёта рамы {frame}."
    en: "The forces and lengths come from the analysis of the frame {frame}."
    uk: "Зусилля й довжини отримано з розрахунку рами {frame}."
  typed_key_stands:
    kind: choice
    ru: "{what}: принято значение автора; по расчётной схеме – {found}.[[ Ключ «{key}».]]"
    en: "{what}: the author's value is taken; the scheme gives {found}.[[ The key is “{key}”.]]"
    uk: "{what}: прийнято значення автора; за розрахунковою схемою – {found}.[[ Ключ «{key}».]]"
  held_at_supports:
    kind: condition
    ru: "Балка закреплена на опорах от бокового смещения и закручивания; нагрузки её не закручивают."
    en: "The beam is held sideways and against twist at its supports; the loads do not twist it."
    uk: "Балку закріплено на опорах від бічного зміщення й закручування; навантаження її не закручують."
  loads_on_top:
    kind: condition
    ru: "Распределённые нагрузки приложены к верхней грани балки."
    en: "The distributed loads bear on the beam's top face."
    uk: "Розподілені навантаження прикладено до верхньої грані балки."
  held_at_joints:
    kind: condition
    ru: "Из плоскости рама закреплена на опорах и в узлах, где сходятся стержни, кроме промежуточных узлов ригелей и поясов и мест крепления консолей, подкосов и раскосов к колоннам."
    en: "Out of its plane the frame is held at its supports and where its members meet, but for the inner nodes of its beams and chords, and where a bracket or a brace meets a column."
    uk: "Із площини раму закріплено на опорах і у вузлах, де сходяться стрижні, крім проміжних вузлів ригелів і поясів та місць кріплення консолей, підкосів і розкосів до колон."
  no_support_lifts:
    ru: "Ни одна опора не отрывается, даже если каждая постоянная нагрузка на каждом стержне взята с невыгодным для устойчивости положения коэффициентом."
    en: "No support lifts, even with each permanent load on each bar at its worse factor for static equilibrium."
    uk: "Жодна опора не відривається, навіть якщо кожне постійне навантаження на кожному стрижні взято з невигідним для стійкості положення коефіцієнтом."
  parts_of_a_weight:
    ru: "Здесь «dst» — отрывающая часть постоянной нагрузки, «stb» — удерживающая."
    en: "Here “dst” is the part of a permanent load that lifts, and “stb” the part that holds."
    uk: "Тут «dst» — відривна частина постійного навантаження, «stb» — утримувальна."
  uplift_of: {ru: "Усилие отрыва опоры {support}", en: "Uplift of support {support}", uk: "Зусилля відриву опори {support}"}
  uplift: {ru: "Отрыв опор", en: "Uplift of the supports", uk: "Відрив опор"}
  nothing_holds_it_down:
    ru: "опора {support} отрывается силой {force}; передайте её реакцию узлу, колонне или фундаменту ключом «loads_from» либо укажите «uplift» в ключе «leave_out»"
    en: "support {support} lifts with {force}; give its reaction to a joint, a column or a footing under “loads_from”, or name “uplift” under “leave_out”"
    uk: "опора {support} відривається силою {force}; передайте її реакцію вузлу, колоні або фундаменту ключем «loads_from» або вкажіть «uplift» у ключі «leave_out»"
  holding_down:
    ru: "анкеровка опор ({supports}) на отрыв до {force}, без которой устойчивость положения не обеспечена"
    en: "the holding down of supports ({supports}) against up to {force}, without which static equilibrium is lost"
    uk: "анкерування опор ({supports}) на відрив до {force}, без якого стійкість положення не забезпечено"
  checked_at_axes:
    kind: choice
    ru: "Сечения проверены до осей опор, без учёта их ширины."
    en: "The sections are checked up to the supports' axes, whatever their width."
    uk: "Перерізи перевірено до осей опор, без урахування їхньої ширини."
  by_stiffness_method:
    ru: "Усилия найдены методом перемещений для упругой балки постоянного сечения на жёстких опорах, без деформаций сдвига и без перераспределения."
    en: "The forces are found by the stiffness method, for an elastic beam of one section on rigid supports, without shear deformation or redistribution."
    uk: "Зусилля знайдено методом переміщень для пружної балки сталого перерізу на жорстких опорах, без деформацій зсуву й без перерозподілу."
  frame_method:
    ru: "Усилия найдены методом перемещений для упругих стержней на жёстких опорах, без деформаций сдвига. Сжатие положительно; момент отложен со стороны растянутой грани."
    en: "The forces are found by the stiffness method, for elastic bars on rigid supports, without shear deformation. Compression is positive; a moment is drawn on the side that it stretches."
    uk: "Зусилля знайдено методом переміщень для пружних стрижнів на жорстких опорах, без деформацій зсуву. Стиск додатний; момент відкладено з боку розтягнутої грані."
  beams_drawn_leftward:
    ru: "У ригеля, начерченного справа налево, верхом также считается верхняя грань: положительный $M$ растягивает его низ."
    en: "The top of a beam that is drawn from right to left is still its upper side: a positive $M$ stretches its bottom."
    uk: "У ригеля, накресленого справа наліво, верхом також вважається верхня грань: додатний $M$ розтягує його низ."
  reduced_stiffness:
    kind: choice
    ru: "С учётом трещин и ползучести изгибная жёсткость умножена на $k_c$ для колонн и на $k_b$ для остальных стержней."
    en: "For cracks and creep the bending stiffness is multiplied by $k_c$ in columns, and by $k_b$ in other bars."
    uk: "З урахуванням тріщин і повзучості згинальну жорсткість помножено на $k_c$ для колон і на $k_b$ для решти стрижнів."
  how_it_leans:
    ru: "Отклонение от вертикали заменено парой сил на концах каждой колонны при её наибольшем сжатии. В сочетания первой группы оно входит с обоими знаками как «φ»."
    en: "The lean is replaced by a pair of forces at the ends of each column, under its greatest compression. It enters the ultimate combinations with either sign, as “φ”."
    uk: "Відхилення від вертикалі замінено парою сил на кінцях кожної колони за її найбільшого стиску. До сполучень першої групи воно входить з обома знаками як «φ»."
  no_imperfections:
    kind: condition
    ru: "По указанию автора отклонение колонн от вертикали не учтено."
    en: "The author has left out the columns' lean."
    uk: "За вказівкою автора відхилення колон від вертикалі не враховано."
  it_sways:
    ru: "Узлы рамы могут смещаться по горизонтали; это учтено в проверках стержней."
    en: "The frame sways, and its members' checks allow for that."
    uk: "Вузли рами можуть зміщуватися по горизонталі; це враховано в перевірках стрижнів."
  it_is_braced:
    ru: "Узлы удерживаются от смещения продольными силами в стержнях. Устойчивость стержня между узлами учтена в его проверке."
    en: "The nodes are held by the bars' axial forces. A bar's buckling between its nodes is left to its own check."
    uk: "Вузли утримуються від зміщення поздовжніми силами в стрижнях. Стійкість стрижня між вузлами враховано в його перевірці."
  first_order_will_do:
    ru: "Запас устойчивости не менее {least}, поэтому расчёт выполнен по недеформированной схеме."
    en: "The critical factor is at least {least}, so the analysis is of the first order."
    uk: "Запас стійкості не менший за {least}, тому розрахунок виконано за недеформованою схемою."
  second_order_added:
    ru: "Запас устойчивости менее {least}, поэтому усилия первой группы найдены по деформированной схеме, при наибольшем сжатии в каждом стержне."
    en: "The critical factor is below {least}, so the ultimate forces are of the second order, with the greatest compression in each bar."
    uk: "Запас стійкості менший за {least}, тому зусилля першої групи знайдено за деформованою схемою, за найбільшого стиску в кожному стрижні."
  second_order_in_members:
    ru: "Расчёт выполнен по недеформированной схеме; влияние смещения учтено расчётными длинами колонн, найденными из запаса устойчивости."
    en: "The analysis is of the first order; the sway reaches the columns through effective lengths that follow from the critical factor."
    uk: "Розрахунок виконано за недеформованою схемою; вплив зміщення враховано розрахунковими довжинами колон, знайденими із запасу стійкості."
  is_balanced:
    ru: "В каждом загружении реакции уравновешивают нагрузки."
    en: "In each case the reactions balance the loads."
    uk: "У кожному завантаженні реакції врівноважують навантаження."
  elastic_deflection:
    ru: "Прогибы найдены для упругого стержня и отсчитаны от прямой между его концами, а для консоли — от её основания."
    en: "The deflections are elastic. They are measured from the line between a member's ends, or from a cantilever's root."
    uk: "Прогини знайдено для пружного стрижня й відраховано від прямої між його кінцями, а для консолі — від її основи."
  by_curvature:
    ru: "Прогиб в сечении $x$ = {at} при сочетании «{combination}» найден по кривизне равных участков. Вес участка $w$ равен его длине, умноженной на момент от единичной силы."
    en: "The deflection at $x$ = {at} under “{combination}” is found from the curvature of equal pieces. A piece's weight $w$ is its length times the moment from a unit force."
    uk: "Прогин у перерізі $x$ = {at} за сполучення «{combination}» знайдено за кривизною рівних ділянок. Вага ділянки $w$ дорівнює її довжині, помноженій на момент від одиничної сили."
  moments_redistributed:
    ru: "Для прогиба опорные моменты, не следующие из равновесия, найдены заново по жёсткостям сечений с трещинами."
    en: "For the deflection, the support moments that equilibrium does not tell are found again with the cracked sections' stiffness."
    uk: "Для прогину опорні моменти, що не випливають із рівноваги, знайдено заново за жорсткостями перерізів із тріщинами."
  relief_bounded:
    kind: choice
    ru: "Участки, уменьшающие прогиб, приняты не податливее того, который даёт наибольший вклад."
    en: "Pieces that lessen the deflection count as no softer than the one that adds most to it."
    uk: "Ділянки, що зменшують прогин, прийнято не податливішими за ту, що дає найбільший внесок."
  deflection_not_examined: {ru: "прогиб: жёсткость элемента неизвестна", en: "the deflection: the member's stiffness is not known", uk: "прогин: жорсткість елемента невідома"}
  bearing_not_examined:
    ru: "местное действие реакций и сосредоточенных сил"
    en: "the local effects of the reactions and of concentrated loads"
    uk: "місцева дія реакцій і зосереджених сил"
  bowing_not_examined: {ru: "прогиб колонны между её концами", en: "a column's deflection between its ends", uk: "прогин колони між її кінцями"}
  drift_not_examined:
    ru: "горизонтальное перемещение рамы: его предел не задан"
    en: "the frame's drift: no limit is stated"
    uk: "горизонтальне переміщення рами: його границю не задано"
  source_undefined:
    ru: "нагрузки зависят от элемента {element}, который не проверен"
    en: "the loads depend on element {element}, which is not checked"
    uk: "навантаження залежать від елемента {element}, який не перевірено"
  gamma_n_of_the_loads:
    ru: "коэффициент «gamma_n» элемента {element} не умножает его нагрузки; задайте его для проекта или для этого элемента"
    en: "the “gamma_n” of element {element} does not multiply its loads; state it for the project, or for this element"
    uk: "коефіцієнт «gamma_n» елемента {element} не множить його навантаження; задайте його для проєкту або для цього елемента"
  lighter_column:
    ru: "Колонна {member} нагружена слабее других колонн этой марки и теряет устойчивость вместе с этажом, поэтому её расчётная длина больше: {length}. С ней она определяет эту проверку, и здесь учтены только строки таких колонн."
    en: "The column {member} carries less than others of this element and buckles with its storey, so its effective length is greater: {length}. With that it governs this check, which here counts only the rows of such columns."
    uk: "Колона {member} навантажена слабше за інші колони цієї марки і втрачає стійкість разом із поверхом, тому її розрахункова довжина більша: {length}. З нею вона визначає цю перевірку, і тут враховано лише рядки таких колон."
  lighter_may_be_worse:
    ru: "проверка не выполняется, а для колонны {member} с большей расчётной длиной коэффициент использования неизвестен; задайте эту колонну отдельным элементом"
    en: "the check fails, and the utilization of the column {member}, whose effective length is greater, is not known; give it an element of its own"
    uk: "перевірка не виконується, а для колони {member} з більшою розрахунковою довжиною коефіцієнт використання невідомий; задайте цю колону окремим елементом"
  column_above_sways:
    kind: choice
    ru: "Верх колонны {column} смещается, и моменты в строках умножены на её $η$ = 1/(1 − $N$/$N_cr$) при усилиях строки; $N_cr$ найдена по нормам колонны. Если смещается и верх самого элемента, $η$ разделён на его собственный."
    en: "The column {column} sways, and the rows' moments are multiplied by its $η$ = 1/(1 − $N$/$N_cr$) under each row's forces; $N_cr$ is by the column's standard. Where the element itself sways, $η$ is divided by its own."
    uk: "Верх колони {column} зміщується, і моменти в рядках помножено на її $η$ = 1/(1 − $N$/$N_cr$) за зусиль рядка; $N_cr$ знайдено за нормами колони. Якщо зміщується і верх самого елемента, $η$ поділено на його власний."
  swayed_table:
    ru: "Моменты с учётом смещения колонны в определяющих строках"
    en: "The governing rows' moments, with the column's sway"
    uk: "Моменти з урахуванням зміщення колони у визначальних рядках"
  sway_not_known:
    ru: "момент от прогиба колонны {column} неизвестен: она теряет устойчивость, слишком гибка или нагрета; усильте её или задайте строки этого элемента с этим моментом"
    en: "the moment that the deflection of the column {column} adds is not known, since it buckles, is too slender or is heated; stiffen it, or type this element's rows with that moment"
    uk: "момент від прогину колони {column} невідомий: вона втрачає стійкість, надто гнучка або нагріта; підсильте її або задайте рядки цього елемента з цим моментом"
  thrust_bends_it:
    ru: "горизонтальная реакция рамы {frame} изгибает колонну по всей длине; сделайте колонну стержнем рамы"
    en: "the thrust of the frame {frame} bends the column all along its length; make the column a bar of the frame"
    uk: "горизонтальна реакція рами {frame} згинає колону по всій довжині; зробіть колону стрижнем рами"
  source_has_no_rows:
    ru: "у элемента {element} нет полного набора сочетаний"
    en: "element {element} has no whole set of combinations"
    uk: "елемент {element} не має повного набору сполучень"
  too_flexible:
    ru: "запас устойчивости рамы {frame} менее {least}; увеличьте её жёсткость или импортируйте усилия нелинейного расчёта"
    en: "the critical factor of the frame {frame} is below {least}; stiffen it, or import the forces of a nonlinear analysis"
    uk: "запас стійкості рами {frame} менший за {least}; збільште її жорсткість або імпортуйте зусилля нелінійного розрахунку"
  out_of_balance:
    ru: "реакции не уравновешивают нагрузки: жёсткости или длины стержней слишком различаются"
    en: "the reactions do not balance the loads: the bars differ too much in stiffness or length"
    uk: "реакції не врівноважують навантаження: жорсткості або довжини стрижнів надто різняться"
  no_columns:
    ru: "в раме нет колонн; задайте предел «drift» длиной"
    en: "the frame has no columns; state “drift” as a length"
    uk: "у рамі немає колон; задайте границю «drift» довжиною"
  no_stiffness: {ru: "нормы элемента не дают его жёсткости", en: "the element's standard does not give its stiffness", uk: "норми елемента не дають його жорсткості"}
  section_in_no_zone: {ru: "сечение $x$ = {at} не входит ни в одну зону", en: "the section at $x$ = {at} is in no zone", uk: "переріз $x$ = {at} не входить до жодної зони"}
  no_curvature:
    ru: "кривизна сечения $x$ = {at} не найдена: {reason}"
    en: "the curvature at $x$ = {at} is not found: {reason}"
    uk: "кривизну перерізу $x$ = {at} не знайдено: {reason}"
  not_by_curvature:
    ru: "прогиб участка {member} зависит от податливости других стержней с трещинами"
    en: "the deflection of member {member} depends on other cracked bars"
    uk: "прогин ділянки {member} залежить від податливості інших стрижнів із тріщинами"
  shear_deflection:
    ru: "пролёт короткий, и неучтённый прогиб от сдвига может превысить оставшийся запас"
    en: "the span is short, and the deflection from shear, which is left out, could exceed the margin"
    uk: "проліт короткий, і неврахований прогин від зсуву може перевищити залишок запасу"
