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
  angle_in_radians:
    kind: warning
    ru: "Угол задан без единицы измерения и принят в радианах."
    en: "An angle has no unit and is taken in radians."
    uk: "Кут задано без одиниці вимірювання і прийнято в радіанах."
