symbols:
  N:
    form: "N_Ed"
    unit: kN
    ru: "Расчётная продольная сила (сжатие положительно)"
    en: "Design axial force (compression positive)"
    uk: "Розрахункова поздовжня сила (стиск додатний)"
  My: {form: "M_y,Ed", unit: kN*m, ru: "Расчётный момент относительно оси $y$", en: "Design moment about $y$", uk: "Розрахунковий момент відносно осі $y$"}
  Mz: {form: "M_z,Ed", unit: kN*m, ru: "Расчётный момент относительно оси $z$", en: "Design moment about $z$", uk: "Розрахунковий момент відносно осі $z$"}
  Qz: {form: "V_z,Ed", unit: kN, ru: "Расчётная поперечная сила $Q_z$", en: "Design shear force $Q_z$", uk: "Розрахункова поперечна сила $Q_z$"}
  Qy: {form: "V_y,Ed", unit: kN, ru: "Расчётная поперечная сила $Q_y$", en: "Design shear force $Q_y$", uk: "Розрахункова поперечна сила $Q_y$"}
  F: {form: "F_Ed", unit: kN, ru: "Расчётная сосредоточенная сила", en: "Design concentrated force", uk: "Розрахункова зосереджена сила"}
  h: {unit: mm, ru: "Высота сечения", en: "Depth of the section", uk: "Висота перерізу"}
  b: {unit: mm, ru: "Ширина сечения", en: "Width of the section", uk: "Ширина перерізу"}
  d: {unit: mm, ru: "Наружный диаметр", en: "Outer diameter", uk: "Зовнішній діаметр"}
  t: {unit: mm, ru: "Толщина", en: "Thickness", uk: "Товщина"}
  tw: {unit: mm, ru: "Толщина стенки", en: "Web thickness", uk: "Товщина стінки"}
  tf: {unit: mm, ru: "Толщина полки", en: "Flange thickness", uk: "Товщина полиці"}
  r: {unit: mm, ru: "Радиус закругления", en: "Root radius", uk: "Радіус заокруглення"}
  r2: {unit: mm, ru: "Радиус закругления пера", en: "Toe radius", uk: "Радіус заокруглення пера"}
  a_weld: {form: "a_fw", unit: mm, ru: "Толщина поясного шва", en: "Throat of the flange weld", uk: "Товщина поясного шва"}
  hw: {unit: mm, ru: "Высота стенки между полками", en: "Depth of the web between the flanges", uk: "Висота стінки між полицями"}
  cw: {unit: mm, ru: "Плоская часть стенки", en: "Flat width of the web", uk: "Плоска частина стінки"}
  cf: {unit: mm, ru: "Плоская часть полки", en: "Flat width of the flange", uk: "Плоска частина полиці"}
  n_w: {ru: "Число стенок", en: "Number of webs", uk: "Кількість стінок"}
  A: {unit: mm2, ru: "Площадь сечения", en: "Area of the section", uk: "Площа перерізу"}
  I: {unit: mm4, ru: "Момент инерции", en: "Second moment of area", uk: "Момент інерції"}
  Iy: {unit: mm4, ru: "Момент инерции относительно оси $y$", en: "Second moment of area about $y$", uk: "Момент інерції відносно осі $y$"}
  Iz: {unit: mm4, ru: "Момент инерции относительно оси $z$", en: "Second moment of area about $z$", uk: "Момент інерції відносно осі $z$"}
  Iu: {unit: mm4, ru: "Наибольший главный момент инерции", en: "Major principal second moment", uk: "Найбільший головний момент інерції"}
  Iv: {unit: mm4, ru: "Наименьший главный момент инерции", en: "Minor principal second moment", uk: "Найменший головний момент інерції"}
  It: {unit: mm4, ru: "Момент инерции при кручении", en: "Torsion constant", uk: "Момент інерції при крученні"}
  Iw: {unit: mm6, ru: "Секториальный момент инерции", en: "Warping constant", uk: "Секторіальний момент інерції"}
  iy: {unit: mm, ru: "Радиус инерции относительно оси $y$", en: "Radius of gyration about $y$", uk: "Радіус інерції відносно осі $y$"}
  iz: {unit: mm, ru: "Радиус инерции относительно оси $z$", en: "Radius of gyration about $z$", uk: "Радіус інерції відносно осі $z$"}
  iv: {unit: mm, ru: "Наименьший радиус инерции", en: "Least radius of gyration", uk: "Найменший радіус інерції"}
  y0:
    unit: mm
    ru: "Расстояние от центра тяжести до центра изгиба"
    en: "Distance from the centroid to the shear centre"
    uk: "Відстань від центра ваги до центра згину"
  Wel_y: {unit: mm3, ru: "Упругий момент сопротивления относительно оси $y$", en: "Elastic modulus about $y$", uk: "Пружний момент опору відносно осі $y$"}
  Wel_z: {unit: mm3, ru: "Упругий момент сопротивления относительно оси $z$", en: "Elastic modulus about $z$", uk: "Пружний момент опору відносно осі $z$"}
  Wpl_y: {unit: mm3, ru: "Пластический момент сопротивления относительно оси $y$", en: "Plastic modulus about $y$", uk: "Пластичний момент опору відносно осі $y$"}
  Wpl_z: {unit: mm3, ru: "Пластический момент сопротивления относительно оси $z$", en: "Plastic modulus about $z$", uk: "Пластичний момент опору відносно осі $z$"}
  A_cl: {form: "A", unit: mm2, ru: "Площадь сечения для его класса", en: "Area for the section's class", uk: "Площа перерізу для його класу"}
  W_y: {unit: mm3, ru: "Момент сопротивления относительно оси $y$", en: "Modulus about $y$", uk: "Момент опору відносно осі $y$"}
  W_z: {unit: mm3, ru: "Момент сопротивления относительно оси $z$", en: "Modulus about $z$", uk: "Момент опору відносно осі $z$"}
  A_eff: {unit: mm2, ru: "Эффективная площадь", en: "Effective area", uk: "Ефективна площа"}
  W_eff_y: {unit: mm3, ru: "Эффективный момент сопротивления относительно оси $y$", en: "Effective modulus about $y$", uk: "Ефективний момент опору відносно осі $y$"}
  W_eff_z: {unit: mm3, ru: "Эффективный момент сопротивления относительно оси $z$", en: "Effective modulus about $z$", uk: "Ефективний момент опору відносно осі $z$"}
  section_class: {form: "CL", ru: "Класс сечения", en: "Class of the section", uk: "Клас перерізу"}
  L: {unit: m, ru: "Длина элемента", en: "Length of the member", uk: "Довжина елемента"}
  fy: {unit: MPa, ru: "Предел текучести", en: "Yield strength", uk: "Границя текучості"}
  fu: {unit: MPa, ru: "Временное сопротивление", en: "Ultimate strength", uk: "Тимчасовий опір"}
  E: {unit: MPa, ru: "Модуль упругости", en: "Modulus of elasticity", uk: "Модуль пружності"}
  G: {unit: MPa, ru: "Модуль сдвига", en: "Shear modulus", uk: "Модуль зсуву"}
  epsilon: {ru: "Коэффициент, зависящий от предела текучести", en: "Factor for the yield strength", uk: "Коефіцієнт, що залежить від границі текучості"}
  lambda_1:
    ru: "Гибкость, при которой критическое напряжение равно $f_y$"
    en: "Slenderness at which the Euler stress is $f_y$"
    uk: "Гнучкість, за якої критичне напруження дорівнює $f_y$"
  gamma_M0: {ru: "Частный коэффициент для сечений", en: "Partial factor for cross-sections", uk: "Частковий коефіцієнт для перерізів"}
  gamma_M1: {ru: "Частный коэффициент для устойчивости", en: "Partial factor for buckling", uk: "Частковий коефіцієнт для стійкості"}
  gamma_M2:
    ru: "Частный коэффициент для разрыва, болтов и швов"
    en: "Partial factor for fracture, bolts and welds"
    uk: "Частковий коефіцієнт для розриву, болтів і швів"
  gamma_M3:
    ru: "Частный коэффициент для сдвига по первой группе"
    en: "Partial factor for slip at the ultimate state"
    uk: "Частковий коефіцієнт для зсуву за першою групою"
  gamma_M3_ser: {ru: "Частный коэффициент для сдвига по второй группе", en: "Partial factor for slip in service", uk: "Частковий коефіцієнт для зсуву за другою групою"}
  gamma_M7: {ru: "Частный коэффициент для натяжения болтов", en: "Partial factor for preload", uk: "Частковий коефіцієнт для натягу болтів"}
  eta: {ru: "Коэффициент упрочнения стенки при сдвиге", en: "Factor for strain hardening in shear", uk: "Коефіцієнт зміцнення стінки при зсуві"}
  lam: {form: "λ̄", ru: "Условная гибкость", en: "Relative slenderness", uk: "Умовна гнучкість"}
  d0: {unit: mm, ru: "Диаметр отверстия", en: "Diameter of the hole", uk: "Діаметр отвору"}
  p1: {unit: mm, ru: "Шаг болтов вдоль усилия", en: "Pitch along the force", uk: "Крок болтів уздовж зусилля"}
  e2: {unit: mm, ru: "Расстояние до края поперёк усилия", en: "Edge distance", uk: "Відстань до краю впоперек зусилля"}
  n_y:
    ru: "Доля несущей способности по устойчивости относительно $y$"
    en: "Share of the buckling resistance about $y$"
    uk: "Частка несучої здатності за стійкістю відносно $y$"
  yc:
    form: "y_c"
    unit: mm
    ru: "Расстояние от наружной грани до центра тяжести вдоль $y$"
    en: "Distance from the back to the centroid, along $y$"
    uk: "Відстань від зовнішньої грані до центра ваги вздовж $y$"
  zc:
    form: "z_c"
    unit: mm
    ru: "Расстояние от наружной грани до центра тяжести вдоль $z$"
    en: "Distance from the back to the centroid, along $z$"
    uk: "Відстань від зовнішньої грані до центра ваги вздовж $z$"
  u0:
    form: "u_0"
    unit: mm
    ru: "Смещение центра изгиба вдоль главной оси"
    en: "Offset of the shear centre along the major axis"
    uk: "Зміщення центра згину вздовж головної осі"
  gap: {form: "s", unit: mm, ru: "Зазор между уголками", en: "Gap between the angles", uk: "Зазор між кутниками"}
  Wt: {form: "W_t", unit: mm3, ru: "Момент сопротивления при кручении", en: "Torsional modulus", uk: "Момент опору при крученні"}
  n_a: {form: "n_a", ru: "Число уголков", en: "Number of angles", uk: "Кількість кутників"}
  n_z:
    ru: "Доля несущей способности по устойчивости относительно $z$"
    en: "Share of the buckling resistance about $z$"
    uk: "Частка несучої здатності за стійкістю відносно $z$"
  T: {form: "T_Ed", unit: kN*m, ru: "Расчётный крутящий момент", en: "Design torque", uk: "Розрахунковий крутний момент"}
  alpha_load: {form: "α_u", ru: "Предельный множитель усилий", en: "Limiting multiplier of the forces", uk: "Граничний множник зусиль"}
  U_load: {form: "K_F", ru: "Отношение нагрузки к несущей способности", en: "Load over capacity", uk: "Відношення навантаження до несучої здатності"}
  gamma_M2_net:
    form: "γ_M2"
    ru: "Частный коэффициент для разрыва элемента"
    en: "Partial factor for fracture of a member"
    uk: "Частковий коефіцієнт для розриву елемента"
  lambda_c0: {form: "λ̄_c0", ru: "Предельная гибкость сжатого пояса", en: "Slenderness limit of the compression flange", uk: "Гранична гнучкість стиснутого пояса"}
  k_fl: {form: "k_fl", ru: "Коэффициент метода сжатого пояса", en: "Factor for the method of the compression flange", uk: "Коефіцієнт методу стиснутого пояса"}
  alpha_cc: {form: "α_cc", ru: "Коэффициент длительной прочности бетона", en: "Factor for long-term effects on concrete", uk: "Коефіцієнт тривалої міцності бетону"}
  alpha_v: {ru: "Коэффициент несовершенств относительно оси $v$", en: "Imperfection factor about $v$", uk: "Коефіцієнт недосконалостей відносно осі $v$"}
  m_N:
    form: "m_N"
    ru: "Отношение напряжения от смещения центра тяжести к осевому"
    en: "Stress from the shift of the centroid, over the axial stress"
    uk: "Відношення напруження від зміщення центра ваги до осьового"
texts:
  en_1990: {ru: "EN 1990", en: "EN 1990", uk: "EN 1990"}
  en_1991_1_1: {ru: "EN 1991-1-1", en: "EN 1991-1-1", uk: "EN 1991-1-1"}
  en_1991_1_3: {ru: "EN 1991-1-3", en: "EN 1991-1-3", uk: "EN 1991-1-3"}
  en_1991_1_4: {ru: "EN 1991-1-4", en: "EN 1991-1-4", uk: "EN 1991-1-4"}
  en_1991_1_6: {ru: "EN 1991-1-6", en: "EN 1991-1-6", uk: "EN 1991-1-6"}
  en_1991_1_7: {ru: "EN 1991-1-7", en: "EN 1991-1-7", uk: "EN 1991-1-7"}
  en_1993_1_1: {ru: "EN 1993-1-1", en: "EN 1993-1-1", uk: "EN 1993-1-1"}
  en_1993_1_5: {ru: "EN 1993-1-5", en: "EN 1993-1-5", uk: "EN 1993-1-5"}
  en_1993_1_8: {ru: "EN 1993-1-8", en: "EN 1993-1-8", uk: "EN 1993-1-8"}
  en_1993_1_10: {ru: "EN 1993-1-10", en: "EN 1993-1-10", uk: "EN 1993-1-10"}
  guide: {ru: "пособие УЦСС", en: "UCSC guide", uk: "посібник УЦСБ"}
  en1990: {ru: "EN 1990 «Основы проектирования конструкций»", en: "EN 1990, Basis of structural design", uk: "EN 1990 «Основи проектування конструкцій»"}
  en1991: {ru: "EN 1991 «Воздействия на конструкции»", en: "EN 1991, Actions on structures", uk: "EN 1991 «Дії на конструкції»"}
  en1992_4: {ru: "EN 1992-4 «Проектирование креплений в бетоне»", en: "EN 1992-4, Design of fastenings for use in concrete", uk: "EN 1992-4 «Проектування кріплень у бетоні»"}
  en1993: {ru: "EN 1993 «Проектирование стальных конструкций»", en: "EN 1993, Design of steel structures", uk: "EN 1993 «Проектування сталевих конструкцій»"}
  title_ua:
    ru: "ДСТУ-Н Б {code} с национальными приложениями Украины"
    en: "DSTU-N B {code}, with the Ukrainian national annexes"
    uk: "ДСТУ-Н Б {code} з національними додатками України"
  title_recommended:
    ru: "{code} с рекомендованными значениями параметров"
    en: "{code}, with the recommended values"
    uk: "{code} з рекомендованими значеннями параметрів"
  sources_ua:
    kind: doubtful
    ru: "Еврокоды первого поколения и национальные значения Украины приняты по вторичным источникам, в основном по краткому пособию Украинского центра стального строительства (УЦСС); с изданиями норм они не сверены."
    en: "The first-generation Eurocodes and the Ukrainian national values are taken from secondary sources, chiefly the concise guide of the Ukrainian Steel Construction Center (UCSC), and have not been compared with the printed standards."
    uk: "Єврокоди першого покоління та національні значення України прийнято за вторинними джерелами, переважно за стислим посібником Українського центру сталевого будівництва (УЦСБ); із виданнями норм їх не звірено."
  sources_recommended:
    kind: doubtful
    ru: "Еврокоды первого поколения приняты по вторичным источникам; с изданиями норм они не сверены."
    en: "The first-generation Eurocodes are taken from secondary sources, and have not been compared with the printed standards."
    uk: "Єврокоди першого покоління прийнято за вторинними джерелами; із виданнями норм їх не звірено."
  table_of_part: {ru: "{part}, табл. {number}", en: "{part}, table {number}", uk: "{part}, табл. {number}"}
  clause_of_part: {ru: "{part}, п. {number}", en: "{part}, clause {number}", uk: "{part}, п. {number}"}
  restored_value:
    kind: restored
    ru: "{source}[[; значение восстановлено]]"
    en: "{source}[[; a restored value]]"
    uk: "{source}[[; значення відновлено]]"
  source_for: {ru: "{source}: {what}", en: "{source}: {what}", uk: "{source}: {what}"}
  strength_at: {ru: "{source}; {standard}, $t$ = {t}", en: "{source}; {standard}, $t$ = {t}", uk: "{source}; {standard}, $t$ = {t}"}
  no_strength:
    ru: "в таблице марок нет прочности при толщине {t}; задайте ключ «{key}»"
    en: "the table of grades has no strength at a thickness of {t}; state “{key}”"
    uk: "у таблиці марок немає міцності за товщини {t}; задайте ключ «{key}»"
  fu_before_corrigendum:
    kind: doubtful
    ru: "Для S355 толщиной до 40 мм принято $f_u$ = 510 МПа по EN 1993-1-1 2005 года. В поправке 2009 года – 490 МПа, в стандарте на прокат – меньше."
    en: "For S355 up to 40 mm, $f_u$ is 510 MPa, as in EN 1993-1-1 of 2005. Its corrigendum of 2009 has 490 MPa, and the product standard less."
    uk: "Для S355 завтовшки до 40 мм прийнято $f_u$ = 510 МПа за EN 1993-1-1 2005 року. У поправці 2009 року – 490 МПа, у стандарті на прокат – менше."
  from_sizes: {ru: "по размерам сечения", en: "from the dimensions", uk: "за розмірами перерізу"}
  named_section: {ru: "Сечение {name}", en: "Section {name}", uk: "Переріз {name}"}
  the_member: {ru: "Элемент", en: "Member", uk: "Елемент"}
  steel: {ru: "Сталь {grade}", en: "Steel {grade}", uk: "Сталь {grade}"}
  height_decides:
    ru: "при нагрузке на свободной полке условие не выполнялось бы, а высота её приложения не задана; задайте «lateral_torsional.z_g» или «destabilizing» либо эпюру моментов"
    en: "the member would fail under a load on its free flange, and the load's height is not given; state “lateral_torsional.z_g” or “destabilizing”, or give the moment diagram"
    uk: "за навантаження на вільній полиці умова не виконувалася б, а висоту його прикладання не задано; задайте «lateral_torsional.z_g» чи «destabilizing» або епюру моментів"
  centroid_shifts:
    kind: choice
    ru: "Момент от смещения центра тяжести учтён с наибольшим коэффициентом взаимодействия, 1,6."
    en: "The moment from the shift of the centroid is taken with the greatest interaction factor, 1.6."
    uk: "Момент від зміщення центра ваги враховано з найбільшим коефіцієнтом взаємодії, 1,6."
  bar_is_longer:
    ru: "стержень в таблице усилий длиннее элемента; исправьте «member.length»"
    en: "a bar of the force table is longer than the member; correct “member.length”"
    uk: "стрижень у таблиці зусиль довший за елемент; виправте «member.length»"
  finish: {ru: "Способ изготовления", en: "Manufacture", uk: "Спосіб виготовлення"}
  hot: {ru: "горячедеформированный профиль", en: "hot-finished", uk: "гарячедеформований профіль"}
  cold: {ru: "холодногнутый профиль", en: "cold-formed", uk: "холодногнутий профіль"}
  rolled_i: {ru: "Прокатный двутавр", en: "Rolled I-section", uk: "Прокатний двотавр"}
  welded_i: {ru: "Сварной двутавр", en: "Welded I-section", uk: "Зварний двотавр"}
  welded_box: {ru: "Сварное коробчатое сечение", en: "Welded box section", uk: "Зварний коробчастий переріз"}
  channel: {ru: "Швеллер", en: "Channel", uk: "Швелер"}
  rolled_tee: {ru: "Прокатный тавр", en: "Rolled tee", uk: "Прокатний тавр"}
  angle: {ru: "Уголок", en: "Angle", uk: "Кутник"}
  rhs: {ru: "Прямоугольная труба", en: "Rectangular hollow section", uk: "Прямокутна труба"}
  chs: {ru: "Круглая труба", en: "Circular hollow section", uk: "Кругла труба"}
  plate: {ru: "Полоса", en: "Flat plate", uk: "Штаба"}
  curve: {ru: "кривая {name}", en: "curve {name}", uk: "крива {name}"}
  buckling_tables: {ru: "EN 1993-1-1, табл. 6.1 и 6.2", en: "EN 1993-1-1, tables 6.1 and 6.2", uk: "EN 1993-1-1, табл. 6.1 і 6.2"}
  buckling_curve:
    ru: "Кривая устойчивости: светлая точка – {chi} элемента, тёмная – требуемое значение"
    en: "Buckling curve: the open point is the member's {chi}, and the solid one the value that the load needs"
    uk: "Крива стійкості: світла точка – {chi} елемента, темна – потрібне значення"
  found_in_classification: {ru: "из классификации сечения", en: "from the classification", uk: "з класифікації перерізу"}
  shape_not_covered: {ru: "для такого сечения правила не даны", en: "there is no rule for this shape of section", uk: "для такого перерізу правил не наведено"}
  plastic_class: {ru: "сечение класса 1 или 2", en: "the section is of class 1 or 2", uk: "переріз класу 1 або 2"}
  elastic_class: {ru: "сечение работает упруго", en: "the section stays elastic", uk: "переріз працює пружно"}
  uniform_load: {ru: "нагрузка равномерно распределена", en: "the load is uniform", uk: "навантаження рівномірно розподілене"}
  point_load: {ru: "нагрузка сосредоточенная", en: "the load is concentrated", uk: "навантаження зосереджене"}
  persistent: {ru: "установившаяся расчётная ситуация", en: "persistent design situation", uk: "усталена розрахункова ситуація"}
  double_angle: {ru: "Два уголка тавром", en: "Two angles back to back", uk: "Два кутники тавром"}
  i_section: {ru: "сечение двутавровое", en: "the section is an I", uk: "переріз двотавровий"}
  slip_resistant: {ru: "соединение фрикционное, категории C", en: "the joint is slip-resistant, of category C", uk: "з’єднання фрикційне, категорії C"}
  cannot_twist: {ru: "элемент не закручивается", en: "the member cannot twist", uk: "елемент не закручується"}
  method_not_for_shape:
    ru: "значение ключа «{key}» не подходит к форме или классу сечения"
    en: "the value of “{key}” does not suit the section's shape or class"
    uk: "значення ключа «{key}» не підходить до форми або класу перерізу"
  en_1992_1_1: {ru: "EN 1992-1-1", en: "EN 1992-1-1", uk: "EN 1992-1-1"}
  en_1993_6: {ru: "EN 1993-6", en: "EN 1993-6", uk: "EN 1993-6"}
  ua_1990: {ru: "НП к EN 1990", en: "NA to EN 1990", uk: "НД до EN 1990"}
  ua_1991_1_1: {ru: "НП к EN 1991-1-1", en: "NA to EN 1991-1-1", uk: "НД до EN 1991-1-1"}
  ua_1991_1_3: {ru: "НП к EN 1991-1-3", en: "NA to EN 1991-1-3", uk: "НД до EN 1991-1-3"}
  title_uk:
    ru: "BS {code} с национальными приложениями Великобритании"
    en: "BS {code}, with the UK national annexes"
    uk: "BS {code} з національними додатками Великої Британії"
  sources_uk:
    kind: doubtful
    ru: "Еврокоды первого поколения и национальные значения Великобритании приняты по вторичным источникам; с изданиями норм они не сверены. Источником не подтверждены: $λ̄_c0$, $k_fl$, $γ_M7$, прочность сталей S275M и S355M, $ψ$ для категорий F и G и для монтажных нагрузок."
    en: "The first-generation Eurocodes and the UK national values are taken from secondary sources, and have not been compared with the printed standards. No source confirms $λ̄_c0$, $k_fl$, $γ_M7$, the strengths of S275M and S355M, or $ψ$ for categories F and G and for construction loads."
    uk: "Єврокоди першого покоління та національні значення Великої Британії прийнято за вторинними джерелами; із виданнями норм їх не звірено. Джерелом не підтверджено: $λ̄_c0$, $k_fl$, $γ_M7$, міцність сталей S275M і S355M, $ψ$ для категорій F і G та для монтажних навантажень."
  value_ua: {ru: "национальное приложение к {source}", en: "national annex to {source}", uk: "національний додаток до {source}"}
  value_uk: {ru: "национальное приложение Великобритании к {source}", en: "UK national annex to {source}", uk: "національний додаток Великої Британії до {source}"}
  value_recommended: {ru: "рекомендованное значение; {source}", en: "recommended value; {source}", uk: "рекомендоване значення; {source}"}
  as_about_y: {ru: "как относительно оси $y$", en: "as about $y$", uk: "як відносно осі $y$"}
  found_in_compression: {ru: "из проверки на сжатие", en: "from the check of compression", uk: "з перевірки на стиск"}
  buckles_as_a_whole:
    kind: remark
    ru: "Стержень продолжается в других зонах или элементах. Устойчивость проверяется по эпюрам и наибольшим усилиям по всей его длине, как если бы он весь имел сечение и раскрепления этой части."
    en: "The member runs on into other zones or elements. Buckling is checked with the diagrams and the greatest forces of its whole length, as if all of it had this part's section and restraints."
    uk: "Стрижень продовжується в інших зонах або елементах. Стійкість перевіряється за епюрами й найбільшими зусиллями по всій його довжині, так, ніби він увесь має переріз і розкріплення цієї частини."
  envelope_has_no_shape:
    kind: remark
    ru: "Огибающая не даёт формы эпюры моментов, поэтому при проверке устойчивости из неё взяты только наибольшие усилия."
    en: "An envelope does not give the shape of a moment diagram, so buckling takes only its greatest forces."
    uk: "Обвідна не дає форми епюри моментів, тому для перевірки стійкості з неї взято лише найбільші зусилля."
  each_bar_is_a_member:
    kind: condition
    ru: "В таблице усилий нет ни координат, ни номеров сечений, поэтому каждый элемент модели принят за целый стержень."
    en: "The force table has neither stations nor section numbers, so each model element is taken as a whole member."
    uk: "У таблиці зусиль немає ні координат, ні номерів перерізів, тому кожен елемент моделі прийнято за цілий стрижень."
  held_for_Lcr_z:
    kind: condition
    ru: "Раскрепления ограничивают расчётную длину относительно оси $z$ до {length}."
    en: "Restraints limit the buckling length about $z$ to {length}."
    uk: "Розкріплення обмежують розрахункову довжину відносно осі $z$ до {length}."
  held_for_L_lt:
    kind: condition
    ru: "Сжатая полка раскреплена из плоскости не реже чем через {length}."
    en: "The compression flange is held sideways at most {length} apart."
    uk: "Стиснуту полицю розкріплено з площини не рідше ніж через {length}."
  by_scaling_the_forces:
    ru: "подбором: умноженные на него усилия исчерпывают условие, которое им не пропорционально"
    en: "by trial: the forces times this just meet the condition, which is not proportional to them"
    uk: "підбором: помножені на нього зусилля вичерпують умову, яка їм не пропорційна"
  deflection_not_examined: {ru: "прогиб", en: "deflection", uk: "прогин"}
  service_forces_not_examined:
    ru: "усилия от эксплуатационных сочетаний"
    en: "the forces of the serviceability combinations"
    uk: "зусилля від експлуатаційних сполучень"
  gusset_not_examined: {ru: "фасонка за пределами болтов", en: "the gusset beyond its bolts", uk: "фасонка за межами болтів"}
  above_S460: {ru: "сталь прочнее S460", en: "steel stronger than S460", uk: "сталь, міцніша за S460"}
  net_section_above_S460:
    ru: "EN 1993-1-12, рекомендуемое значение для стали прочнее S460"
    en: "EN 1993-1-12, as recommended for steel stronger than S460"
    uk: "EN 1993-1-12, рекомендоване значення для сталі, міцнішої за S460"
  no_plastic_joint_above_S460:
    ru: "правило опирается на пластическое перераспределение усилий в узле, а для стали прочнее S460 его ограничивает EN 1993-1-12; примите менее прочную сталь или проверьте отдельно и укажите проверку в «leave_out»"
    en: "the rule relies on a plastic distribution of forces in the joint, which EN 1993-1-12 restricts above S460; take a milder steel, or check it apart and name the check under “leave_out”"
    uk: "правило спирається на пластичний перерозподіл зусиль у вузлі, а для сталі, міцнішої за S460, його обмежує EN 1993-1-12; прийміть менш міцну сталь або перевірте окремо й зазначте перевірку в «leave_out»"
  long_lap_above_S460:
    ru: "для стали прочнее S460 EN 1993-1-12 ограничивает длину флангового шва 50 его толщинами; примите шов короче или толще"
    en: "above S460, EN 1993-1-12 limits a lap joint's weld to 50 throats; make it shorter or thicker"
    uk: "для сталі, міцнішої за S460, EN 1993-1-12 обмежує довжину флангового шва 50 його товщинами; прийміть шов коротшим або товщим"
  joint_of_a_swaying_column:
    ru: "верх колонны смещается при $N$ больше десятой части критической силы, и момент в узле растёт (EN 1993-1-1, п. 5.2.1); задайте узел отдельным элементом с усилиями второго порядка"
    en: "the column sways under more than a tenth of its critical force, which adds to the joint's moment (EN 1993-1-1, 5.2.1); give the joint an element of its own, with second-order forces"
    uk: "верх колони зміщується за $N$, більшої за десяту частину критичної сили, і момент у вузлі зростає (EN 1993-1-1, п. 5.2.1); задайте вузол окремим елементом із зусиллями другого порядку"
  thin_gauge:
    ru: "открытое или сварное сечение тоньше 3 мм рассчитывают по EN 1993-1-3; примите более толстое или проверьте его отдельно"
    en: "an open or welded section thinner than 3 mm falls under EN 1993-1-3; take a thicker one, or check it apart"
    uk: "відкритий або зварний переріз, тонший за 3 мм, розраховують за EN 1993-1-3; прийміть товщий або перевірте його окремо"
