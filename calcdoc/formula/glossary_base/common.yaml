# The words of the clause language itself.
symbols:
  utilization: {form: K_u, ru: "Коэффициент использования", en: "Utilization"}

texts:
  undefined:
    ru: "величина {symbol} не определена: деление на нуль, корень из отрицательного числа или переполнение"
    en: "{symbol} has no defined value: a division by zero, the root of a negative number or an overflow"
  undefined_condition:
    ru: "условие не определено: деление на нуль, корень из отрицательного числа или переполнение"
    en: "the condition has no defined value: a division by zero, the root of a negative number or an overflow"
  no_solution:
    ru: "решение для {symbol} в заданных пределах не найдено"
    en: "no solution for {symbol} was found within its bounds"
  outside_table:
    ru: "{table} не даёт значения {symbol} при {argument} = {value}; задайте ключ {key}"
    en: "{table} gives no {symbol} at {argument} = {value}; state {key}"
  no_capacity:
    ru: "предельное значение равно нулю или отрицательно"
    en: "the capacity is zero or negative"
  not_met: {ru: "условие не выполняется", en: "the requirement is not met"}
  negative_demand:
    kind: warning
    ru: "Проверяемая величина отрицательна, поэтому условие выполняется при любом её модуле."
    en: "The checked value is negative, so the inequality holds whatever its magnitude."
  digits_exhausted:
    kind: warning
    ru: "Результат этой строки зависит от знаков за пределами точности вычислений и не воспроизводится по напечатанным числам."
    en: "The result of this line depends on digits beyond the working precision and does not follow from the printed ones."
  interpolated:
    ru: "{table}, интерполяция между {y1} при {x1} и {y2} при {x2}"
    en: "{table}, interpolated between {y1} at {x1} and {y2} at {x2}"
  tabulated: {ru: "{table}, при {x1}", en: "{table}, at {x1}"}
  solved:
    ru: "корень приведённого ниже уравнения на отрезке от {low} до {high}"
    en: "the root of the equation below, between {low} and {high}"
  rootless:
    ru: "уравнение для {symbol} не имеет корня в пределах своей применимости, принято граничное значение"
    en: "the equation for {symbol} has no root in its range, so the bound is taken"
  from_above: {ru: "найден выше", en: "found above"}
  maximised:
    ru: "значение от {low} до {high}, при котором величина {objective} наибольшая"
    en: "the value from {low} to {high} at which {objective} is greatest"
  long_term_part: {ru: "{of}, от длительных нагрузок", en: "{of}, under long-term load"}
  skipped: {ru: "Не проверено: {reason}.", en: "Not checked: {reason}."}
  variant: {ru: "Вариант {index}: {label}", en: "Variant {index}: {label}"}
