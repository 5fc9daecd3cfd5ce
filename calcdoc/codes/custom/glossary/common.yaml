texts:
  calculation: {ru: "Расчёт по формулам автора", en: "Calculation by the author's formulas"}
  requirement: {ru: "Условие «{name}»", en: "Requirement “{name}”"}
  authors_formulas:
    ru: "Формулы этого раздела заданы автором. Программа проверила их размерность и вычислила их, но не сверяла с нормами."
    en: "The formulas of this chapter are the author's. The program has checked their dimensions and evaluated them, but has not compared them with any standard."
  angle_in_radians:
    kind: warning
    ru: "Угол задан без единицы измерения и принят в радианах."
    en: "An angle has no unit and is taken in radians."
