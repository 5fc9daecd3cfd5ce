# Words that every standard inherits.
symbols:
  gamma_n: {ru: "Коэффициент надёжности по ответственности", en: "Reliability factor for responsibility", uk: "Коефіцієнт надійності за відповідальністю"}
  N: {unit: kN, ru: "Продольная сила (сжатие положительно)", en: "Axial force (positive in compression)", uk: "Поздовжня сила (стиск додатний)"}
  My: {unit: kN*m, ru: "Изгибающий момент относительно горизонтальной оси", en: "Moment about the horizontal axis", uk: "Згинальний момент відносно горизонтальної осі"}
  Mz: {unit: kN*m, ru: "Изгибающий момент относительно вертикальной оси", en: "Moment about the vertical axis", uk: "Згинальний момент відносно вертикальної осі"}
  Qz: {unit: kN, ru: "Вертикальная поперечная сила", en: "Vertical shear force", uk: "Вертикальна поперечна сила"}
  Qy: {unit: kN, ru: "Горизонтальная поперечная сила", en: "Horizontal shear force", uk: "Горизонтальна поперечна сила"}
  T: {unit: kN*m, ru: "Крутящий момент", en: "Torque", uk: "Крутний момент"}
  F: {unit: kN, ru: "Сосредоточенная сила", en: "Concentrated force", uk: "Зосереджена сила"}
  m_x: {unit: kN*m/m, ru: "Изгибающий момент по оси x на единицу ширины", en: "Moment along x per unit width", uk: "Згинальний момент за віссю x на одиницю ширини"}
  m_y: {unit: kN*m/m, ru: "Изгибающий момент по оси y на единицу ширины", en: "Moment along y per unit width", uk: "Згинальний момент за віссю y на одиницю ширини"}
  m_xy: {unit: kN*m/m, ru: "Крутящий момент на единицу ширины", en: "Twisting moment per unit width", uk: "Крутний момент на одиницю ширини"}
  q_x: {unit: kN/m, ru: "Поперечная сила по оси x на единицу ширины", en: "Shear along x per unit width", uk: "Поперечна сила за віссю x на одиницю ширини"}
  q_y: {unit: kN/m, ru: "Поперечная сила по оси y на единицу ширины", en: "Shear along y per unit width", uk: "Поперечна сила за віссю y на одиницю ширини"}
  n_x: {unit: kN/m, ru: "Продольная сила по оси x на единицу ширины", en: "Force along x per unit width", uk: "Поздовжня сила за віссю x на одиницю ширини"}
  n_y: {unit: kN/m, ru: "Продольная сила по оси y на единицу ширины", en: "Force along y per unit width", uk: "Поздовжня сила за віссю y на одиницю ширини"}
  n_xy: {unit: kN/m, ru: "Сдвигающая сила на единицу ширины", en: "In-plane shear per unit width", uk: "Зсувна сила на одиницю ширини"}

texts:
  from_a_package:
    kind: choice
    ru: "Проверки этого раздела выполнены сторонним пакетом «{package}», который не входит в программу."
    en: "The checks of this chapter come from the package “{package}”, which is not part of the program."
    uk: "Перевірки цього розділу виконано стороннім пакетом «{package}», що не входить до програми."
  missing_key: {ru: "не задан ключ «{key}»", en: "the key “{key}” is not stated", uk: "не задано ключ «{key}»"}
  default_option:
    kind: default
    ru: "Ключ «{key}» не задан; принято «{value}»."
    en: "The key “{key}” is not stated; “{value}” is taken."
    uk: "Ключ «{key}» не задано; прийнято «{value}»."
  default_in_words:
    kind: default
    ru: "{statement}[[ Ключ «{key}» не задан; принято «{value}».]]"
    en: "{statement}[[ The key “{key}” is not stated; “{value}” is taken.]]"
    uk: "{statement}[[ Ключ «{key}» не задано; прийнято «{value}».]]"
  by_author: {ru: "задано автором", en: "given by the author", uk: "задано автором"}
  by_default: {ru: "по умолчанию", en: "default", uk: "типове значення"}
  as_worded: {ru: "{text}", en: "{text}", uk: "{text}"}
  no_rows:
    ru: "проверка запрошена, но нет усилий, к которым она применима; задайте их или исключите её ключом «leave_out»"
    en: "the check is asked for, but there is no force that it applies to; add one, or name the check under “leave_out”"
    uk: "перевірку запитано, але немає зусиль, до яких вона застосовна; задайте їх або вилучіть її ключем «leave_out»"
  no_uls_rows:
    ru: "проверка запрошена, но нет сочетаний первой группы; задайте их или исключите её ключом «leave_out»"
    en: "the check is asked for, but there is no ULS row; add one, or name the check under “leave_out”"
    uk: "перевірку запитано, але немає сполучень першої групи; задайте їх або вилучіть її ключем «leave_out»"
  no_sls_rows:
    ru: "проверка запрошена, но нет сочетаний второй группы; задайте строку с «state: sls» или исключите проверку ключом «leave_out»"
    en: "the check is asked for, but there is no SLS row; add one with “state: sls”, or name the check under “leave_out”"
    uk: "перевірку запитано, але немає сполучень другої групи; задайте рядок зі «state: sls» або вилучіть перевірку ключем «leave_out»"
  keys_not_read:
    ru: "заданные данные не вошли в расчёт: «{keys}»; удалите их или задайте то, к чему они относятся"
    en: "the calculation did not use what is typed under “{keys}”; remove it, or add what it belongs to"
    uk: "задані дані не ввійшли до розрахунку: «{keys}»; вилучіть їх або задайте те, до чого вони належать"
  row_not_taken:
    ru: "у проверки нет метода для этого сочетания; проверьте его отдельно и исключите проверку ключом «leave_out»"
    en: "the check has no method for this row; check it apart, and name the check under “leave_out”"
    uk: "перевірка не має методу для цього сполучення; перевірте його окремо і вилучіть перевірку ключем «leave_out»"
  check_it_apart:
    ru: "{reason}; выполните проверку отдельно и укажите «{check}» в ключе «leave_out»"
    en: "{reason}; check it apart, and name “{check}” under “leave_out”"
    uk: "{reason}; виконайте перевірку окремо і вкажіть «{check}» у ключі «leave_out»"
  force_not_taken: {ru: "проверка не учитывает {force}", en: "the check does not take {force}", uk: "перевірка не враховує {force}"}
  handed_over:
    ru: "Расчёт «{check}» здесь неприменим: {reason}."
    en: "The check “{check}” does not apply here: {reason}."
    uk: "Розрахунок «{check}» тут незастосовний: {reason}."
  uls_not_examined:
    ru: "предельные состояния первой группы (сочетания для них не заданы)"
    en: "the ultimate limit states (no combination is given for them)"
    uk: "граничні стани першої групи (сполучень для них не задано)"
  sls_not_examined:
    ru: "предельные состояния второй группы (сочетания для них не заданы)"
    en: "the serviceability limit states (no combination is given for them)"
    uk: "граничні стани другої групи (сполучень для них не задано)"
  round_off:
    kind: choice
    ru: "Значения {forces}, меньшие тысячной доли несущей способности сечения, приняты равными нулю."
    en: "Values of {forces} below a thousandth of the section's capacity are taken as zero."
    uk: "Значення {forces}, менші за тисячну частку несучої здатності перерізу, прийнято рівними нулю."
  too_great_to_ignore:
    ru: "Часть значений {force}, меньших {limit}, для этого сечения не мала и учтена в расчёте."
    en: "Some values of {force} below {limit} are not small for this section, and are kept."
    uk: "Частина значень {force}, менших за {limit}, для цього перерізу не мала і врахована в розрахунку."
  failure_not_ignored:
    ru: "Усилия, которыми автор предлагал пренебречь, учтены: с ними проверка не выполняется."
    en: "The forces that the author would ignore are kept, since a check fails with them."
    uk: "Зусилля, якими автор пропонував знехтувати, враховано: з ними перевірка не виконується."
  unchecked_forces: {ru: "Непроверенные усилия", en: "Unchecked forces", uk: "Неперевірені зусилля"}
  forces_unchecked:
    ru: "ни одна проверка не учитывает {forces}; первая такая строка нагрузок: {row}"
    en: "no check takes {forces}; the first such load row is {row}"
    uk: "жодна перевірка не враховує {forces}; перший такий рядок навантажень: {row}"
  long_part_is_worse:
    ru: "при одной длительной части сочетания {row} проверка «{check}» не проходит; задайте эту часть отдельным сочетанием"
    en: "under the long-term part of {row} alone, the check “{check}” does not pass; give that part as a row of its own"
    uk: "за самої тривалої частини сполучення {row} перевірка «{check}» не проходить; задайте цю частину окремим сполученням"
  peak_is_too_great:
    ru: "рядом со строкой {row} поперечная сила меняет знак, и между сечениями {moment} может достигать {value}; задайте больше сечений"
    en: "the shear changes sign beside the row {row}, and between the stations {moment} may reach {value}; give more stations"
    uk: "поруч із рядком {row} поперечна сила змінює знак, і між перерізами {moment} може сягати {value}; задайте більше перерізів"
  peak_is_tried:
    kind: warning
    ru: "Рядом со строкой {row} поперечная сила меняет знак, и между сечениями {moment} может достигать {value}. Проверки проходят и при таком моменте, но показаны только для заданных строк."
    en: "The shear changes sign beside the row {row}, and between the stations {moment} may reach {value}. The checks hold under that too, but are shown only for the given rows."
    uk: "Поруч із рядком {row} поперечна сила змінює знак, і між перерізами {moment} може сягати {value}. Перевірки проходять і за такого моменту, але показані лише для заданих рядків."
  gamma_n_is_lost:
    ru: "коэффициент «gamma_n» этого элемента не умножает его нагрузки; задайте его для проекта или для элементов, которые их несут"
    en: "this element's “gamma_n” does not multiply its loads; state it for the project, or for the members that carry them"
    uk: "коефіцієнт «gamma_n» цього елемента не множить його навантаження; задайте його для проєкту або для елементів, які їх несуть"
  nothing_to_check:
    ru: "у элемента нет ни усилий, ни данных, к которым применима хотя бы одна проверка"
    en: "the element has no force and no input that any check applies to"
    uk: "елемент не має ні зусиль, ні даних, до яких застосовна хоча б одна перевірка"
  ultimate_force: {ru: "{force}", en: "{force}", uk: "{force}"}
  service_force: {ru: "{force} (II группа)", en: "{force} (SLS)", uk: "{force} (II група)"}
  default_state:
    kind: default
    ru: "Сочетания без указанной группы отнесены к первой группе предельных состояний.[[ Ключ «state» не задан.]]"
    en: "Combinations of no stated limit state are taken as ultimate ones.[[ The key “state” is not stated.]]"
    uk: "Сполучення без зазначеної групи віднесено до першої групи граничних станів.[[ Ключ «state» не задано.]]"
  in_service_by_name:
    kind: default
    ru: "По названиям ко второй группе предельных состояний отнесены сочетания: {names}.[[ Ключ «state» не задан.]]"
    en: "By their names, these combinations are taken as service ones: {names}.[[ The key “state” is not stated.]]"
    uk: "За назвами до другої групи граничних станів віднесено сполучення: {names}.[[ Ключ «state» не задано.]]"
  default_duration:
    kind: default
    ru: "Сочетания без указанной продолжительности действия приняты длительными.[[ Ключ «duration» не задан.]]"
    en: "Combinations of no stated duration are taken as long-term.[[ The key “duration” is not stated.]]"
    uk: "Сполучення без зазначеної тривалості дії прийнято тривалими.[[ Ключ «duration» не задано.]]"
  default_long:
    kind: default
    ru: "В расчётах гибкости, трещин и прогибов усилие, длительная часть которого не задана[[ (ключ «long»)]], принято длительным целиком."
    en: "For slenderness, cracks and deflections, a force whose long-term part[[ (the key “long”)]] is not stated is taken as wholly long-term."
    uk: "У розрахунках гнучкості, тріщин і прогинів зусилля, тривалу частину якого не задано[[ (ключ «long»)]], прийнято тривалим цілком."
  default_gamma_n:
    kind: default
    ru: "Коэффициент надёжности по ответственности не задан; принято $γ_n$ = 1."
    en: "The reliability factor for responsibility is not stated; $γ_n$ = 1 is taken."
    uk: "Коефіцієнта надійності за відповідальністю не задано; прийнято $γ_n$ = 1."
  file: {ru: "файл «{file}»", en: "file “{file}”", uk: "файл «{file}»"}
  sheet_of_file: {ru: "файл «{file}», лист «{sheet}»", en: "file “{file}”, sheet “{sheet}”", uk: "файл «{file}», аркуш «{sheet}»"}
  file_row: {ru: "{table}, строка {row}", en: "{table}, row {row}", uk: "{table}, рядок {row}"}
  model_element: {ru: "эл. {label}", en: "el. {label}", uk: "ел. {label}"}
  section_number: {ru: "сеч. {number}", en: "sec. {number}", uk: "пер. {number}"}
  station: {ru: "$x$ = {at}", en: "$x$ = {at}", uk: "$x$ = {at}"}
  stretch: {ru: "от {start} до {end}", en: "from {start} to {end}", uk: "від {start} до {end}"}
  zone_stations: {ru: "на расстоянии {values}", en: "at {values}", uk: "на відстані {values}"}
  zone_sections: {ru: "в сеч. {values}", en: "in sections {values}", uk: "у перерізах {values}"}
  zone_elements: {ru: "в элементах модели {values}", en: "in model elements {values}", uk: "в елементах моделі {values}"}
  zone_takes:
    ru: "К зоне отнесены строки усилий марки {mark} {conditions}."
    en: "The zone takes the rows of the mark {mark} {conditions}."
    uk: "До зони віднесено рядки зусиль марки {mark} {conditions}."
  rows_in_no_zone:
    ru: "строк, не попавших ни в одну зону: {count}; первая из них: {row}"
    en: "{count} row(s) lie in no zone; the first is {row}"
    uk: "рядків, що не потрапили до жодної зони: {count}; перший із них: {row}"
  no_rows_of_mark:
    ru: "в таблицах усилий нет строк этого элемента; проверьте ключ «model_ids»"
    en: "the force tables have no row of this element; check the key “model_ids”"
    uk: "у таблицях зусиль немає рядків цього елемента; перевірте ключ «model_ids»"
  no_rows_of_zone: {ru: "ни одна строка усилий не относится к этой зоне", en: "no load row lies in this zone", uk: "жоден рядок зусиль не належить до цієї зони"}
  rows_imported:
    ru: "Строк из таблиц усилий ({files}): {count}. Элементы модели: {elements}."
    en: "Rows from the force tables ({files}): {count}. Model elements: {elements}."
    uk: "Рядків із таблиць зусиль ({files}): {count}. Елементи моделі: {elements}."
  several_storeys:
    kind: warning
    ru: "К марке отнесены элементы нескольких этажей: {storeys}."
    en: "The mark takes elements of several storeys: {storeys}."
    uk: "До марки віднесено елементи кількох поверхів: {storeys}."
  absent_ids:
    ru: "в таблицах усилий нет элементов {ids}; выгрузите их усилия или исправьте ключ «model_ids»"
    en: "the force tables lack the elements {ids}; export their forces, or correct the key “model_ids”"
    uk: "у таблицях зусиль немає елементів {ids}; вивантажте їхні зусилля або виправте ключ «model_ids»"
  gaps_in_ids:
    kind: choice
    ru: "Номеров {ids} нет в таблицах усилий; принято, что таких элементов нет и в модели."
    en: "The force tables have no elements {ids}; the model is taken to have none either."
    uk: "Номерів {ids} немає в таблицях зусиль; прийнято, що таких елементів немає і в моделі."
  stresses_to_forces:
    kind: choice
    ru: "Мембранные напряжения из таблицы усилий умножены на толщину элемента {thickness}; она должна совпадать с толщиной в модели."
    en: "The table's membrane stresses are multiplied by the element's thickness, {thickness}, which must be that of the model."
    uk: "Мембранні напруження з таблиці зусиль помножено на товщину елемента {thickness}; вона має збігатися з товщиною в моделі."
  ignored_below:
    kind: condition
    ru: "По указанию автора усилие {force}, меньшее {limit}, принято равным нулю (сочетаний: {count}; наибольшее значение {most})."
    en: "As the author states, {force} below {limit} is taken as zero (rows: {count}; the greatest value is {most})."
    uk: "За вказівкою автора зусилля {force}, менше за {limit}, прийнято рівним нулю (сполучень: {count}; найбільше значення {most})."
  both_signs_of_Mz:
    kind: choice
    ru: "Знак $M_z$ в таблице усилий зависит от направления стержня в модели, а элемент не обязательно симметричен, поэтому каждая строка проверена при обоих знаках $M_z$."
    en: "The sign of an imported $M_z$ depends on how the member was drawn, and the element may be unsymmetric, so each row is checked with both signs of $M_z$."
    uk: "Знак $M_z$ у таблиці зусиль залежить від напрямку стержня в моделі, а елемент не обов’язково симетричний, тому кожен рядок перевірено за обох знаків $M_z$."
  Mz_reversed:
    ru: "Момент $M_z$ взят со знаком, обратным табличному."
    en: "$M_z$ is taken with the sign opposite to the table's."
    uk: "Момент $M_z$ узято зі знаком, протилежним табличному."
  key_missing: {ru: "не задан ключ «{key}»", en: "the key “{key}” is not given", uk: "не задано ключ «{key}»"}
  table: {ru: "табл. {number}", en: "table {number}", uk: "табл. {number}"}
  clause: {ru: "п. {number}", en: "clause {number}", uk: "п. {number}"}
  named_for_service:
    ru: "сочетаний, названных как нормативные, но без указания группы: {count}, начиная с {row}; они проверены только как расчётные. Задайте в строке «state: sls» или «state: uls»; таблицу усилий с обеими группами укажите дважды, с ключами «cases» и «state»"
    en: "{count} row(s), the first being {row}, are named as in service and state no limit state, so they are checked only for strength. Write “state: sls” or “state: uls” in the row; list a force table that has both kinds twice, with “cases” and “state”"
    uk: "сполучень, названих як експлуатаційні, але без зазначення групи: {count}, починаючи з {row}; їх перевірено лише як граничні. Задайте в рядку «state: sls» або «state: uls»; таблицю зусиль з обома групами вкажіть двічі, з ключами «cases» і «state»"
  named_as_load_cases:
    ru: "строки {names} названы как отдельные загружения и проверены порознь, а не вместе. Задайте сочетания, или опишите эти загружения в «load_cases», или, если каждая строка – полное расчётное состояние, задайте в ней «state: uls»"
    en: "the rows {names} are named as single load cases, and are checked apart, not together. Type their combinations, or declare them under “load_cases”, or write “state: uls” in each that is a whole design state"
    uk: "рядки {names} названо як окремі завантаження і перевірено нарізно, а не разом. Задайте сполучення, або опишіть ці завантаження в «load_cases», або, якщо кожен рядок – повний розрахунковий стан, задайте в ньому «state: uls»"
  special_rows:
    ru: "сейсмических или особых сочетаний: {count}, начиная с {row}; для них нужны свои коэффициенты к материалам. Чтобы проверить их с обычными сопротивлениями, задайте «state: uls» в строке, для таблицы усилий или для загружения"
    en: "{count} row(s), the first being {row}, are seismic or accidental, and need their own factors on the materials. To check them with the ordinary resistances, write “state: uls” in the row, for the force table or for the load case"
    uk: "сейсмічних або аварійних сполучень: {count}, починаючи з {row}; для них потрібні свої коефіцієнти до матеріалів. Щоб перевірити їх зі звичайними опорами, задайте «state: uls» у рядку, для таблиці зусиль або для завантаження"
  load_cases_not_combined:
    ru: "строк с отдельными загружениями: {count}; эти нормы принимают только готовые сочетания"
    en: "{count} row(s) are single load cases; this standard takes only ready combinations"
    uk: "рядків з окремими завантаженнями: {count}; ці норми приймають лише готові сполучення"
  rules_that_hold: {ru: "Выполненные требования", en: "Rules that are met", uk: "Виконані вимоги"}
  rule_column: {ru: "Требование", en: "Rule", uk: "Вимога"}
  clause_column: {ru: "Пункт", en: "Clause", uk: "Пункт"}
  provided_column: {ru: "Принято", en: "Provided", uk: "Прийнято"}
  limit_column: {ru: "По нормам", en: "Limit", uk: "За нормами"}
  clause_cell: {ru: "{standard}, {clause}", en: "{standard}, {clause}", uk: "{standard}, {clause}"}
  class_cell: {ru: "B{grade}", en: "B{grade}", uk: "B{grade}"}
  limit_cell: {ru: "{sign} {value}", en: "{sign} {value}", uk: "{sign} {value}"}
