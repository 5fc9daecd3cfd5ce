texts:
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
  encoding: {ru: "Кодировка файла: «{name}».", en: "The file's encoding is {name}.", uk: "Кодування файла: «{name}»."}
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
    ru: "Пропущено строк, не названных в ключе «cases»: {count}."
    en: "Rows skipped as outside the key “cases”: {count}."
    uk: "Пропущено рядків, не названих у ключі «cases»: {count}."
  modes:
    kind: warning
    ru: "Пропущено строк отдельных форм колебаний, которые не являются расчётными усилиями: {count}."
    en: "Rows of single vibration modes, which are not design forces, skipped: {count}."
    uk: "Пропущено рядків окремих форм коливань, які не є розрахунковими зусиллями: {count}."
  load_cases_skipped:
    kind: warning
    ru: "Пропущено строк отдельных загружений, так как в файле есть сочетания: {count}. Взять их позволяет ключ «cases»."
    en: "Rows of single load cases skipped, since the file has combinations: {count}. The key “cases” takes them."
    uk: "Пропущено рядків окремих завантажень, бо у файлі є сполучення: {count}. Узяти їх дає змогу ключ «cases»."
  envelopes_skipped:
    kind: warning
    ru: "По указанию автора пропущено строк огибающих: {count}."
    en: "Envelope rows skipped, as the author states: {count}."
    uk: "За вказівкою автора пропущено рядків обвідних: {count}."
  empty_cells:
    kind: warning
    ru: "Пустых ячеек усилий, принятых за ноль: {count}."
    en: "Empty cells of forces taken as zero: {count}."
    uk: "Порожніх клітинок зусиль, прийнятих за нуль: {count}."
  load_cases:
    kind: warning
    ru: "Строк отдельных загружений: {count}. Каждая проверена сама по себе; сочетания из них не составлялись."
    en: "Rows of single load cases: {count}. Each is checked by itself; no combinations are formed from them."
    uk: "Рядків окремих завантажень: {count}. Кожен перевірено сам по собі; сполучення з них не складалися."
  unsigned:
    kind: warning
    ru: "Строк со свёрткой форм колебаний: {count}. Их усилия не имеют знака и не одновременны, но проверены как записаны."
    en: "Rows of combined modes: {count}. Their forces have no sign and are not simultaneous, but are checked as they stand."
    uk: "Рядків зі згорткою форм коливань: {count}. Їхні зусилля не мають знака й не одночасні, але перевірені як записані."
  envelope_corners:
    kind: warning
    ru: "Строк огибающих: {count}. Их усилия не одновременны, поэтому проверены все сочетания наибольших и наименьших продольных сил и моментов с наибольшими по модулю остальными усилиями."
    en: "Max/Min envelope rows: {count}. Their forces are not simultaneous, so every pairing of the extreme axial forces and moments is checked, with the greatest magnitudes of the other forces."
    uk: "Рядків обвідних: {count}. Їхні зусилля не одночасні, тому перевірено всі сполучення найбільших і найменших поздовжніх сил і моментів із найбільшими за модулем іншими зусиллями."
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
    ru: "Строк длительных усилий без парной строки, проверенных отдельно: {count}."
    en: "Long-term rows that have no full row, checked by themselves: {count}."
    uk: "Рядків тривалих зусиль без парного рядка, перевірених окремо: {count}."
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
    ru: "Элементов модели, не отнесённых ни к одной марке и потому не проверенных: {count} ({elements})."
    en: "Model elements that belong to no mark, and so are not checked: {count} ({elements})."
    uk: "Елементів моделі, не віднесених до жодної марки й тому не перевірених: {count} ({elements})."
