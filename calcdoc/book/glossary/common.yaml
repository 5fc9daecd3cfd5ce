texts:
  # Title page and title blocks
  calculation_book: {ru: "РАСЧЁТЫ", en: "CALCULATIONS"}
  change: {ru: "Изм.", en: "Rev."}
  zones: {ru: "Кол.уч.", en: "Zones"}
  sheet: {ru: "Лист", en: "Sheet"}
  sheets: {ru: "Листов", en: "Sheets"}
  permit: {ru: "№ док.", en: "Doc. no."}
  signature: {ru: "Подп.", en: "Signed"}
  date: {ru: "Дата", en: "Date"}
  stage: {ru: "Стадия", en: "Stage"}
  author: {ru: "Разраб.", en: "Calc. by"}
  checker: {ru: "Пров.", en: "Checked by"}
  controller: {ru: "Н. контр.", en: "Std. control"}
  chief: {ru: "ГИП", en: "Chief eng."}
  chief_in_full: {ru: "Главный инженер проекта", en: "Chief project engineer"}
  original_number: {ru: "Инв. № подл.", en: "Original no."}
  signed_and_dated: {ru: "Подп. и дата", en: "Signature and date"}
  replaces_number: {ru: "Взам. инв. №", en: "Replaces no."}
  paper: {ru: "Формат А4", en: "Size A4"}

  # Chapters
  contents: {ru: "Содержание", en: "Contents"}
  general: {ru: "Общие данные", en: "General data"}
  input_data: {ru: "Исходные данные", en: "Input data"}
  summary: {ru: "Сводная таблица результатов", en: "Summary of results"}
  conclusions: {ru: "Выводы", en: "Conclusions"}
  standards_used: {ru: "Расчёт выполнен по нормам:", en: "The calculation follows:"}
  program:
    ru: "Проверки выполнены программой calcdoc {version}. Усилия заданы автором расчёта; сбор нагрузок и статический расчёт программа не выполняет."
    en: "The checks were made with calcdoc {version}. The forces are the author's; the program neither collects loads nor analyses the structure."
  method:
    ru: "Каждая проверка выполнена для всех относящихся к ней строк нагрузок, а ход расчёта показан для определяющей строки. Слагаемые, относящиеся к тому, чего в элементе нет, в формулах опущены."
    en: "Each check is made for all the load rows that it applies to, and is worked for the governing row. Terms for parts that an element does not have are left out of the formulas."
  digits:
    ru: "Каждая строка воспроизводится по напечатанным в ней числам с точностью до единицы последнего разряда; множители вида 10³ переводят единицы измерения. Условия проверены по неокруглённым значениям."
    en: "Every line follows from the numbers printed in it, to one unit of the last digit; factors such as 10³ convert units. Conditions are judged on unrounded values."
  damaged_sources:
    ru: "Формулы и таблицы норм внесены в программу по неофициальным, местами повреждённым копиям. Восстановленные и сомнительные места, а также решения, принятые там, где нормы молчат, отмечены в тексте."
    en: "The standards' formulas and tables were taken from unofficial and partly damaged copies. Restored and doubtful readings, and choices made where a standard is silent, are marked in the text."

  # Tables
  table: {ru: "Таблица {number} – {title}", en: "Table {number} – {title}"}
  data_table: {ru: "Исходные величины", en: "Input values"}
  data_intro: {ru: "Исходные величины и их источники приведены в таблице {number}.", en: "Table {number} lists the input values and their sources."}
  load_table: {ru: "Усилия", en: "Forces"}
  load_intro:
    ru: "Усилия приведены в таблице {number} так, как они заданы; в расчёте они умножаются на $γ_n$. Сжимающая сила $N$ положительна; положительный момент $M_y$ растягивает нижнюю грань."
    en: "Table {number} gives the forces as they were typed; the calculation multiplies them by $γ_n$. $N$ is positive in compression; a positive $M_y$ stretches the bottom face."
  rows_shown:
    ru: "Показаны {shown} строк из {count}: первые и определяющие. Проверены все."
    en: "{shown} of {count} rows are shown: the first ones and the governing ones. All are checked."
  summary_table: {ru: "Результаты проверок", en: "Results of the checks"}
  summary_intro: {ru: "Результаты всех проверок приведены в таблице {number}.", en: "Table {number} gives the result of every check."}
  quantity: {ru: "Величина", en: "Quantity"}
  symbol: {ru: "Обозн.", en: "Symbol"}
  value: {ru: "Значение", en: "Value"}
  source: {ru: "Источник", en: "Source"}
  case: {ru: "Сочетание", en: "Load row"}
  state: {ru: "Группа", en: "State"}
  duration: {ru: "Действие", en: "Duration"}
  factor: {ru: "$γ_n$", en: "$γ_n$"}
  uls: {ru: "I", en: "ULS"}
  sls: {ru: "II", en: "SLS"}
  short: {ru: "непродолж.", en: "short"}
  long: {ru: "продолж.", en: "long"}
  long_part: {ru: "в том числе длительная часть", en: "of which long-term"}
  in_full: {ru: "целиком", en: "all"}
  check: {ru: "Проверка", en: "Check"}
  clause_column: {ru: "Пункт", en: "Clause"}
  utilization: {ru: "$K_u$", en: "$K_u$"}
  result: {ru: "Результат", en: "Result"}
  pass: {ru: "выполняется", en: "pass"}
  fail: {ru: "НЕ ВЫПОЛНЯЕТСЯ", en: "FAIL"}
  not_checked: {ru: "НЕ ПРОВЕРЕНО", en: "NOT CHECKED"}
  info: {ru: "справочно", en: "information"}

  # Worked checks
  clause: {ru: "п. {number}", en: "clause {number}"}
  appendix: {ru: "прил. {number}", en: "appendix {number}"}
  formula: {ru: "формула ({number})", en: "formula ({number})"}
  checked_to: {ru: "Расчёт по", en: "To"}
  only_row: {ru: "Сочетание: {case}.", en: "Load row: {case}."}
  governing_row: {ru: "Определяющее сочетание: {case} (всего строк нагрузок: {count}).", en: "Governing load row: {case} (of {count})."}
  other_rows: {ru: "$K_u$ по сочетаниям:", en: "$K_u$ by load row:"}
  worst_rows: {ru: "$K_u$ для наиболее опасных сочетаний:", en: "$K_u$ for the worst load rows:"}
  utilization_in_full: {ru: "Коэффициент использования", en: "Utilization"}
  found_above: {ru: "Найдено в подразделе {number}:", en: "Found in section {number}:"}
  givens: {ru: "Исходные величины:", en: "Input values:"}
  since: {ru: "Так как", en: "Since"}
  because: {ru: "так как", en: "because"}
  equation: {ru: "Проверка решения:", en: "The solution satisfies:"}
  condition: {ru: "Условие", en: "Condition"}
  guard: {ru: "Условие применимости", en: "Condition of validity"}
  no_value: {ru: "не определено", en: "undefined"}
  condition_met: {ru: "Условие выполняется.", en: "The condition is met."}
  condition_broken: {ru: "Условие не выполняется.", en: "The condition is not met."}
  condition_undefined: {ru: "Условие не проверено.", en: "The condition is not checked."}
  check_fails: {ru: "Проверка не выполняется: {reason}.", en: "The check fails: {reason}."}
  check_not_made: {ru: "Не проверено: {reason}.", en: "Not checked: {reason}."}
  rows_not_checked: {ru: "Строк нагрузок, которые проверить не удалось: {count}.", en: "Load rows that could not be checked: {count}."}
  remark_note: {ru: "", en: ""}
  default_note: {ru: "По умолчанию.", en: "Default."}
  choice_note: {ru: "Принято в программе.", en: "calcdoc's choice."}
  restored_note: {ru: "Текст норм восстановлен.", en: "Restored reading."}
  doubtful_note: {ru: "Требует сверки с нормами.", en: "To be compared with the standard."}
  warning_note: {ru: "Внимание.", en: "Warning."}

  # Conclusions
  all_pass: {ru: "Условия всех проверок выполняются.", en: "Every check passes."}
  nothing_judged: {ru: "Расчёт справочный: условий для проверки в нём нет.", en: "The calculation is for information: it has no condition to check."}
  greatest_utilization: {ru: "Наибольший коэффициент использования", en: "The greatest utilization is"}
  failed_list: {ru: "Условия следующих проверок не выполняются:", en: "These checks fail:"}
  unmade_list: {ru: "Следующие проверки сделать не удалось; считать их выполненными нельзя:", en: "These checks could not be made, and must not be taken as passed:"}
  left_out_list: {ru: "Состав проверок задан автором. В расчёт не вошли:", en: "The author has chosen the checks. Left out are:"}
  left_out_checks: {ru: "проверки", en: "the checks"}
  left_out_forces: {ru: "усилия", en: "the forces"}
  scope:
    ru: "Выводы относятся только к проверкам из таблицы {number}. Остальные требования норм этим расчётом не подтверждаются."
    en: "The conclusions cover only the checks in table {number}. This book confirms no other requirement of the standards."
