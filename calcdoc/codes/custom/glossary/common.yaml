texts:
  calculation:
    ru: "Расчёт по формулам автора"
    en: "Calculation by the author's formulas"
    uk: "Розрахунок за формулами автора"
  requirement: {ru: "Условие «{name}»", en: "Requirement “{name}”", uk: "Умова «{name}»"}
  authors_formulas:
    ru: "Формулы этого раздела заданы автором. Программа проверила их размерность и вычислила их, но не сверяла с нормами."
    en: "The formulas of this chapter are the author's. The program has checked their dimensions and evaluated them, but has not compared them with any standard."
    uk: "Формули цього розділу задав автор. Програма перевірила їхню розмірність і обчислила їх, але не звіряла з нормами."
  no_steps:
    kind: remark
    ru: "Промежуточных вычислений нет: используются исходные данные."
    en: "There are no intermediate steps: the input data are used as they stand."
    uk: "Проміжних обчислень немає: використано вихідні дані."
  angle_in_radians:
    kind: warning
    ru: "Угол задан без единицы измерения и принят в радианах."
    en: "An angle has no unit and is taken in radians."
    uk: "Кут задано без одиниці вимірювання і прийнято в радіанах."
  of_check: {ru: "элемент {element}: «{check}»", en: "element {element}: “{check}”", uk: "елемент {element}: «{check}»"}
  of_case:
    ru: "элемент {element}: «{check}», сочетание {case}"
    en: "element {element}: “{check}”, combination {case}"
    uk: "елемент {element}: «{check}», сполучення {case}"
  of_input_data: {ru: "элемент {element}, исходные данные", en: "element {element}, input data", uk: "елемент {element}, вихідні дані"}
  of_material: {ru: "{material}: {source}", en: "{material}: {source}", uk: "{material}: {source}"}
  utilization_taken: {ru: "Коэффициент использования", en: "Utilization", uk: "Коефіцієнт використання"}
  source_undefined:
    ru: "значение не получено или его проверка не завершена ({place})"
    en: "the value was not found, or its check was not completed ({place})"
    uk: "значення не отримано або його перевірку не завершено ({place})"
  source_fails:
    kind: warning
    ru: "Значение взято из проверки, которая не выполняется ({place})."
    en: "A value is taken from a check that fails ({place})."
    uk: "Значення взято з перевірки, яка не виконується ({place})."
  negative_in_rows:
    kind: warning
    ru: "Есть сочетания (их число: {count}), в которых проверяемая величина отрицательна; в них условие выполняется при любом её модуле."
    en: "The checked value is negative in {count} of the load rows, where the inequality holds whatever its magnitude."
    uk: "Є сполучення (їх кількість: {count}), у яких величина, яку перевіряють, від’ємна; у них умова виконується за будь-якого її модуля."
  default_rows:
    kind: default
    ru: "Условие проверено на сочетаниях первой группы предельных состояний."
    en: "The requirement is checked on the rows of the ultimate limit state."
    uk: "Умову перевірено на сполученнях першої групи граничних станів."
