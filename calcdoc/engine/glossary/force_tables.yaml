texts:
  own_member: {ru: "участок {label}", en: "member {label}", uk: "ділянка {label}"}
  by_analysis: {ru: "статический расчёт", en: "the analysis", uk: "статичний розрахунок"}
  from_formula: {ru: "по формуле", en: "by a formula", uk: "за формулою"}
  program_recognised:
    ru: "По заголовкам таблица распознана как выгрузка программы «{program}»."
    en: "By its captions the table is recognised as one of {program}."
    uk: "За заголовками таблицю розпізнано як вивантаження програми «{program}»."
  program_stated:
    ru: "По указанию автора таблица прочитана как выгрузка программы «{program}»."
    en: "As the author states, the table is read as one of {program}."
    uk: "За вказівкою автора таблицю прочитано як вивантаження програми «{program}»."
  compression_positive:
    ru: "Сжатие в таблице положительно ({source})."
    en: "Compression is positive in the table ({source})."
    uk: "Стиск у таблиці додатний ({source})."
  compression_negative:
    ru: "Сжатие в таблице отрицательно ({source}), поэтому знак продольной силы изменён."
    en: "Compression is negative in the table ({source}), so the axial force is reversed."
    uk: "Стиск у таблиці від’ємний ({source}), тому знак поздовжньої сили змінено."
  sign_by_key: {ru: "задано автором", en: "stated by the author", uk: "задано автором"}
  sign_by_title: {ru: "сказано в её заголовке", en: "its title says so", uk: "сказано в її заголовку"}
  sign_by_program: {ru: "правило программы «{program}»", en: "the rule of {program}", uk: "правило програми «{program}»"}
  signs_unconfirmed:
    kind: doubtful
    ru: "Правило знаков программы «{program}» не сверено с её документацией: сравните знаки в одной строке с эпюрами модели."
    en: "The sign rule of {program} is not confirmed from its documentation: compare one row's signs with the model's diagrams."
    uk: "Правило знаків програми «{program}» не звірено з її документацією: порівняйте знаки в одному рядку з епюрами моделі."
  moments_as_ours:
    kind: default
    ru: "Программа не указана; принято, что положительный момент в таблице растягивает нижнюю грань."
    en: "No program is stated; a positive moment in the table is taken to stretch the bottom face."
    uk: "Програму не вказано; прийнято, що додатний момент у таблиці розтягує нижню грань."
  encoding: {ru: "[[Кодировка файла: «{name}».]]", en: "[[The file's encoding is {name}.]]", uk: "[[Кодування файла: «{name}».]]"}
  encoding_guessed:
    kind: default
    ru: "[[Кодировка файла определена по его тексту: «{name}».]]"
    en: "[[The file's encoding is detected from its text as {name}.]]"
    uk: "[[Кодування файла визначено за його текстом: «{name}».]]"
  encoding_in_doubt:
    kind: warning
    ru: "[[Если эти имена искажены, кодировка «{name}» определена неверно: задайте её ключом «encoding», например «cp1251».]]"
    en: "[[If these names are garbled, the encoding is not {name}: state it with the key “encoding”, such as “cp1251”.]]"
    uk: "[[Якщо ці імена спотворено, кодування «{name}» визначено хибно: задайте його ключем «encoding», наприклад «cp1251».]]"
  end_forces:
    ru: "В таблице даны усилия на концах стержней; во второй строке каждой пары, то есть в конце стержня, знаки изменены ещё раз."
    en: "The table gives the forces on members' ends; in the second row of each pair, at the member's end, the signs are reversed once more."
    uk: "У таблиці наведено зусилля на кінцях стрижнів; у другому рядку кожної пари, тобто в кінці стрижня, знаки змінено ще раз."
  includes_gamma_n:
    ru: "Усилия в таблице уже умножены на $γ_n$."
    en: "The table's forces already include $γ_n$."
    uk: "Зусилля в таблиці вже помножено на $γ_n$."
  text:
    ru: "Пропущено строк с текстом: {count}."
    en: "Rows of text skipped: {count}."
    uk: "Пропущено рядків із текстом: {count}."
  no_forces:
    kind: warning
    ru: "Пропущено строк, в которых все усилия пусты: {count}."
    en: "Rows skipped because all their forces are empty: {count}."
    uk: "Пропущено рядків, у яких усі зусилля порожні: {count}."
  totals:
    ru: "Пропущено строк с итогами и экстремумами: {count}."
    en: "Rows of totals and extremes skipped: {count}."
    uk: "Пропущено рядків із підсумками та екстремумами: {count}."
  other_cases:
    ru: "Пропущено строк, не выбранных автором[[ (ключ «cases»)]]: {count}."
    en: "Rows skipped as outside the author's choice[[ (the key “cases”)]]: {count}."
    uk: "Пропущено рядків, не вибраних автором[[ (ключ «cases»)]]: {count}."
  modes:
    kind: warning
    ru: "Пропущено строк отдельных форм колебаний, которые не являются расчётными усилиями: {count}."
    en: "Rows of single vibration modes, which are not design forces, skipped: {count}."
    uk: "Пропущено рядків окремих форм коливань, які не є розрахунковими зусиллями: {count}."
  load_cases_skipped:
    kind: warning
    ru: "Пропущено строк отдельных загружений, так как для тех же элементов есть сочетания: {count}."
    en: "Rows of single load cases skipped, since their elements have combinations: {count}."
    uk: "Пропущено рядків окремих завантажень, бо для тих самих елементів є сполучення: {count}."
  envelopes_skipped:
    kind: warning
    ru: "По указанию автора пропущено строк огибающих: {count}."
    en: "Envelope rows skipped, as the author states: {count}."
    uk: "За вказівкою автора пропущено рядків обвідних: {count}."
  empty_cells:
    kind: warning
    ru: "Пустых ячеек усилий, принятых за ноль по указанию автора: {count}."
    en: "Empty cells of forces taken as zero, as the author states: {count}."
    uk: "Порожніх клітинок зусиль, прийнятих за нуль за вказівкою автора: {count}."
  load_cases:
    ru: "Строк отдельных загружений, которые не являются сочетаниями: {count}."
    en: "Rows of single load cases, which are not combinations: {count}."
    uk: "Рядків окремих завантажень, які не є сполученнями: {count}."
  taken_as_combinations:
    kind: default
    ru: "Строк, принятых за сочетания нагрузок, хотя в таблице это не указано: {count}; каждая проверена отдельно.[[ Это подтверждает ключ «as_combinations».]]"
    en: "Rows taken as load combinations, though the table does not say that they are: {count}; each is checked on its own.[[ The key “as_combinations” confirms it.]]"
    uk: "Рядків, прийнятих за сполучення навантажень, хоча в таблиці цього не зазначено: {count}; кожен перевірено окремо.[[ Це підтверджує ключ «as_combinations».]]"
  load_cases_alone:
    ru: "строк отдельных загружений вместо сочетаний: {count}; выгрузите сочетания, задайте «combine: true» или, если это полные расчётные состояния, назовите их в ключе «as_combinations»"
    en: "{count} row(s) are single load cases, not combinations; export the combinations, write “combine: true” or, if these are whole design states, name them under “as_combinations”"
    uk: "рядків окремих завантажень замість сполучень: {count}; вивантажте сполучення, задайте «combine: true» або, якщо це повні розрахункові стани, назвіть їх у ключі «as_combinations»"
  axes_swapped:
    ru: "Ось $x$ элемента – вторая ось таблицы усилий, вертикальная в стене, поэтому усилия по двум осям переставлены."
    en: "The element's $x$ is the force table's second axis, which is vertical in a wall, so the forces along the two axes are swapped."
    uk: "Вісь $x$ елемента – друга вісь таблиці зусиль, вертикальна в стіні, тому зусилля за двома осями переставлено."
  axes_in_doubt:
    ru: "по таблице пластина сжата в основном вдоль $y$, тогда как в стене вертикальна ось $x$; задайте ключ «swap_axes»: «true», если вертикальна ось $y$ таблицы, иначе «false»"
    en: "the table compresses the plate mostly along $y$, while a wall's vertical is $x$; state “swap_axes”: “true” if the table's $y$ is vertical, and otherwise “false”"
    uk: "за таблицею пластина стиснута переважно вздовж $y$, тоді як у стіні вертикальна вісь $x$; задайте ключ «swap_axes»: «true», якщо вертикальна вісь $y$ таблиці, інакше «false»"
  unsigned:
    kind: warning
    ru: "Строк с усилиями без знака, например со свёрткой форм колебаний: {count}. Продольные силы и моменты взяты во всех сочетаниях знаков."
    en: "Rows whose forces have no sign, as a spectrum's: {count}. Their axial forces and moments are taken with every pairing of signs."
    uk: "Рядків із зусиллями без знака, як-от зі згорткою форм коливань: {count}. Поздовжні сили й моменти взято в усіх сполученнях знаків."
  envelope_corners:
    kind: warning
    ru: "Строк огибающих: {count}. Их усилия не одновременны, поэтому проверены все сочетания наибольших и наименьших продольных сил и моментов с обеими границами остальных усилий."
    en: "Max/Min envelope rows: {count}. Their forces are not simultaneous, so every pairing of the extreme axial forces and moments is checked, with both bounds of the other forces."
    uk: "Рядків обвідних: {count}. Їхні зусилля не одночасні, тому перевірено всі сполучення найбільших і найменших поздовжніх сил і моментів з обома межами інших зусиль."
  envelopes_as_given:
    kind: warning
    ru: "Строк огибающих, проверенных как записаны: {count}. Их усилия не одновременны, и результат может быть не в запас."
    en: "Max/Min envelope rows checked as they stand: {count}. Their forces are not simultaneous, and the result may be unsafe."
    uk: "Рядків обвідних, перевірених як записані: {count}. Їхні зусилля не одночасні, і результат може бути не в запас."
  paired:
    ru: "Строк длительных усилий, принятых длительной частью полных усилий того же сечения и критерия: {count}."
    en: "Long-term rows taken as the long-term part of the full row of the same section and criterion: {count}."
    uk: "Рядків тривалих зусиль, прийнятих тривалою частиною повних зусиль того самого перерізу й критерію: {count}."
  long_alone:
    ru: "Строк длительных усилий, проверенных отдельно, так как парной строки нет или её усилия меньше: {count}."
    en: "Long-term rows checked by themselves, since they have no full row or exceed it: {count}."
    uk: "Рядків тривалих зусиль, перевірених окремо, бо парного рядка немає або його зусилля менші: {count}."
  service_by_title:
    kind: warning
    ru: "Строк, отнесённых по заголовку таблицы ко второй группе предельных состояний: {count}."
    en: "Rows taken as serviceability rows because of the table's title: {count}."
    uk: "Рядків, віднесених за заголовком таблиці до другої групи граничних станів: {count}."
  columns_unread:
    ru: "Не прочитаны столбцы: «{captions}»."
    en: "Columns not read: {captions}."
    uk: "Не прочитано стовпці: «{captions}»."
  sheets_unread:
    ru: "Таблиц усилий нет на листах: «{sheets}»."
    en: "Sheets with no table of forces: {sheets}."
    uk: "Таблиць зусиль немає на аркушах: «{sheets}»."
  unassigned:
    kind: warning
    ru: "Элементов модели, не отнесённых ни к одной марке и потому не проверенных: {count} ({elements}).[[ Назовите их в ключе «model_ids» марки или в ключе «ignore_elements» таблицы.]]"
    en: "Model elements that belong to no mark, and so are not checked: {count} ({elements}).[[ Name them under a mark's “model_ids”, or under the table's “ignore_elements”.]]"
    uk: "Елементів моделі, не віднесених до жодної марки й тому не перевірених: {count} ({elements}).[[ Назвіть їх у ключі «model_ids» марки або в ключі «ignore_elements» таблиці.]]"
  left_out:
    ru: "Элементов модели, которые по указанию автора не проверяются: {count} ({elements})."
    en: "Model elements that are not checked, as the author states: {count} ({elements})."
    uk: "Елементів моделі, які за вказівкою автора не перевіряються: {count} ({elements})."
