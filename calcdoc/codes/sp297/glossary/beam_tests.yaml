symbols:
  F: {unit: kN, ru: "Нагрузка", en: "Load"}
  F_05: {form: "F_0.5", unit: kN, ru: "Нагрузка на первый образец при раскрытии 0,5 мм", en: "Load on the first specimen at an opening of 0.5 mm"}
  F_25: {form: "F_2.5", unit: kN, ru: "Нагрузка на первый образец при раскрытии 2,5 мм", en: "Load on the first specimen at an opening of 2.5 mm"}
  F_el: {unit: kN, ru: "Наибольшая нагрузка на первый образец до раскрытия 0,05 мм", en: "Greatest load on the first specimen up to an opening of 0.05 mm"}
  span: {form: "l", unit: mm, ru: "Пролёт образца", en: "Span of the specimen"}
  b: {unit: mm, ru: "Ширина образца", en: "Width of the specimen"}
  hsp: {form: "h_sp", unit: mm, ru: "Высота над надрезом", en: "Depth above the notch"}
  k_axial: {form: "k", ru: "Коэффициент перехода к осевому растяжению", en: "Factor to an axial strength"}
  R_F: {form: "R", unit: MPa, ru: "Прочность первого образца; в таблице она округлена до 0,1 МПа", en: "Strength of the first specimen; the table rounds it to 0.1 MPa"}
  aF: {form: "a_F", unit: mm, ru: "Раскрытие надреза", en: "Opening of the notch"}
  aF_y: {form: "a_F,y", unit: mm, ru: "Измеренное раскрытие", en: "Measured opening"}
  y: {unit: mm, ru: "Расстояние от низа образца до датчика", en: "Distance from the soffit to the gauge"}
  f: {unit: mm, ru: "Прогиб образца", en: "Deflection of the specimen"}
  n: {ru: "Число образцов", en: "Number of specimens"}
  ks: {ru: "Статистический коэффициент", en: "Statistical factor"}
  R_i: {unit: MPa, ru: "Прочность образца", en: "Strength of a specimen"}
  R_m: {unit: MPa, ru: "Среднее значение", en: "Mean"}
  S: {unit: MPa, ru: "Стандартное отклонение", en: "Standard deviation"}
  v: {ru: "Коэффициент вариации", en: "Coefficient of variation"}
  v_F05: {ru: "Коэффициент вариации при 0,5 мм", en: "Coefficient of variation at 0.5 mm"}
  v_F25: {ru: "Коэффициент вариации при 2,5 мм", en: "Coefficient of variation at 2.5 mm"}
  v_Fel: {ru: "Коэффициент вариации при образовании трещины", en: "Coefficient of variation at cracking"}
  v_max: {ru: "Наибольший коэффициент вариации", en: "Greatest coefficient of variation"}
  Rfbt_n: {form: "R_fbt,n", unit: MPa, ru: "Нормативное сопротивление растяжению", en: "Normative tensile strength"}
  Rfbt2_cl: {form: "R_fbt2,cl", unit: MPa, ru: "Сопротивление при 0,5 мм для заявленного класса", en: "Strength at 0.5 mm of the declared class"}
  Rfbt3_cl: {form: "R_fbt3,cl", unit: MPa, ru: "Сопротивление при 2,5 мм для заявленного класса", en: "Strength at 2.5 mm of the declared class"}
  Bft3: {form: "B_ft3", ru: "Класс по остаточной прочности", en: "Residual strength class"}
  subclass: {ru: "Подкласс", en: "Subclass"}
  Rfbt_cl:
    form: "R_fbt,cl"
    unit: MPa
    ru: "Заявленное нормативное сопротивление растяжению"
    en: "Declared normative tensile strength"

texts:
  residual_class: {ru: "Остаточная прочность фибробетона по испытаниям образцов-балок", en: "Residual strength from beam tests"}
  too_few_specimens: {ru: "нужно не менее шести образцов (п. Б.3.1)", en: "at least six specimens are needed (clause B.3.1)"}
  notch_out_of_tolerance: {ru: "высота над надрезом должна быть 125 ± 1 мм (п. Б.3.4)", en: "the depth above the notch must be 125 ± 1 mm (clause B.3.4)"}
  beam_is_not_standard:
    ru: "ширина образца или пролёт отличаются от стандартных 150 и 500 мм более чем на 5 % (п. Б.3.1)"
    en: "a beam's width or span is more than 5 % off the standard 150 and 500 mm (clause B.3.1)"
  curve_too_short: {ru: "кривая образца не охватывает раскрытия от 0,5 до 2,5 мм", en: "a specimen's curve does not span the openings from 0.5 to 2.5 mm"}
  curve_of_opening: {ru: "Нагрузки найдены по кривым линейной интерполяцией.", en: "The loads are interpolated linearly on the curves."}
  curve_of_gauge:
    kind: restored
    ru: "Раскрытия, измеренные на $y$ ниже образца, умножены на 150/(150 + $y$) по (Б.14); нагрузки найдены линейной интерполяцией."
    en: "Openings measured $y$ below the soffit are multiplied by 150/(150 + $y$), by (B.14); the loads are interpolated linearly."
  curve_of_deflection:
    ru: "Прогибы переведены в раскрытия по (Б.13): $f$ = 0,85$a_F$ + 0,04 мм; нагрузки найдены линейной интерполяцией."
    en: "Deflections are turned into openings by (B.13), $f$ = 0.85$a_F$ + 0.04 mm; the loads are interpolated linearly."
  specimen_table: {ru: "Результаты испытаний", en: "Test results"}
  specimen_plot:
    ru: "Прочности образцов (светлые точки) и нормативные значения (тёмная)"
    en: "Strengths of the specimens (open points), and the normative values (solid)"
  ks_table: {ru: "табл. Б.1а, строка $n$ = {n}", en: "table B.1a, the row $n$ = {n}"}
  series_F05: {ru: "при раскрытии 0,5 мм", en: "at an opening of 0.5 mm"}
  series_F25: {ru: "при раскрытии 2,5 мм", en: "at an opening of 2.5 mm"}
  series_Fel: {ru: "при образовании трещины", en: "at cracking"}
  factor_restored: {kind: restored, ru: "Множитель в формуле (Б.10) нечитаем и принят как в (Б.3).", en: "The factor in (B.10) is illegible, and is taken as in (B.3)."}
  tensile_strength_not_tested:
    kind: condition
    ru: "Принятое $R_fbt,n$ следует подтвердить другими испытаниями: нагрузка образования трещины для образцов не дана."
    en: "The stated $R_fbt,n$ must be verified by other tests: the load at first cracking is not given for the specimens."
  cracking_load_of_some:
    ru: "Принятое $R_fbt,n$ не проверено: нагрузка образования трещины дана не для всех образцов.[[ Задайте «F_el» для каждого образца.]]"
    en: "The stated $R_fbt,n$ is not verified: the load at first cracking is given for only some specimens.[[ State “F_el” for each.]]"
  subclass_restored:
    kind: choice
    ru: "Принят наивысший класс, у которого оба табличных сопротивления не выше опытных: подкласс по одному лишь их отношению мог бы завысить $R_fbt2,n$."
    en: "The highest class is taken whose two tabulated strengths are both within the tested ones; a subclass by their ratio alone could overstate $R_fbt2,n$."
  class_found: {ru: "Фибробетон относится к классу $B_ft3$ {number}{letter}.", en: "The fibre concrete is of class $B_ft3$ {number}{letter}."}
  no_class_found:
    kind: warning
    ru: "Класс не назначен: прочность ниже класса 1 или разброс выше допустимого."
    en: "No class is given: the strength is below class 1, or the scatter is too great."
