symbols:
  c: {unit: mm, ru: "Плоская часть элемента сечения", en: "Flat width of the part", uk: "Плоска частина елемента перерізу"}
  lambda_p: {form: "λ̄_p", ru: "Условная гибкость пластины", en: "Plate slenderness", uk: "Умовна гнучкість пластини"}
  lambda_p_w: {form: "λ̄_p,w", ru: "Условная гибкость стенки", en: "Plate slenderness of the web", uk: "Умовна гнучкість стінки"}
  lambda_p_f: {form: "λ̄_p,f", ru: "Условная гибкость полки", en: "Plate slenderness of the flange", uk: "Умовна гнучкість полиці"}
  rho: {ru: "Понижающий коэффициент", en: "Reduction factor", uk: "Знижувальний коефіцієнт"}
  rho_w: {ru: "Эффективная доля сжатой стенки", en: "Effective share of the compressed web", uk: "Ефективна частка стиснутої стінки"}
  rho_f: {ru: "Эффективная доля сжатой полки", en: "Effective share of the compressed flange", uk: "Ефективна частка стиснутої полиці"}
  rho_b: {ru: "Эффективная доля сжатой зоны стенки", en: "Effective share of the web's compression zone", uk: "Ефективна частка стиснутої зони стінки"}
  dA: {form: "ΔA", unit: mm2, ru: "Исключаемая площадь", en: "Area that is lost", uk: "Площа, яку вилучають"}
  dA_w: {form: "ΔA_w", unit: mm2, ru: "Площадь, исключаемая из одной стенки", en: "Area that one web loses", uk: "Площа, вилучена з однієї стінки"}
  dA_f: {form: "ΔA_f", unit: mm2, ru: "Площадь, исключаемая из одной полки", en: "Area that one flange loses", uk: "Площа, вилучена з однієї полиці"}
  dA_c: {form: "ΔA_c", unit: mm2, ru: "Площадь, исключаемая из сжатой грани", en: "Area that the compressed wall loses", uk: "Площа, вилучена зі стиснутої грані"}
  H: {unit: mm, ru: "Высота в плоскости изгиба", en: "Depth in the plane of bending", uk: "Висота у площині згину"}
  t_b: {unit: mm, ru: "Толщина изгибаемой грани", en: "Thickness of a bent wall", uk: "Товщина грані, що згинається"}
  t_c: {form: "t_c", unit: mm, ru: "Толщина сжатой грани", en: "Thickness of the compressed wall", uk: "Товщина стиснутої грані"}
  z_c: {form: "z_c", unit: mm, ru: "Плечо сжатой грани", en: "Lever arm of the compressed wall", uk: "Плече стиснутої грані"}
  bc: {unit: mm, ru: "Высота сжатой зоны стенки", en: "Depth of the web in compression", uk: "Висота стиснутої зони стінки"}
  psi: {ru: "Отношение краевых напряжений", en: "Ratio of the edge stresses", uk: "Відношення крайових напружень"}
  k_sigma: {form: "k_σ", ru: "Коэффициент устойчивости пластины", en: "Buckling factor", uk: "Коефіцієнт стійкості пластини"}
  d: {unit: mm, ru: "Ширина исключаемой полосы", en: "Width of the strip that is lost", uk: "Ширина вилученої смуги"}
  z: {unit: mm, ru: "Плечо исключаемой полосы", en: "Lever arm of that strip", uk: "Плече вилученої смуги"}
  A_r: {unit: mm2, ru: "Оставшаяся площадь", en: "Remaining area", uk: "Площа, що залишилася"}
  e: {unit: mm, ru: "Смещение центра тяжести", en: "Shift of the centroid", uk: "Зміщення центра ваги"}
  W_eff: {unit: mm3, ru: "Эффективный момент сопротивления", en: "Effective modulus", uk: "Ефективний момент опору"}

texts:
  bent_about_y: {ru: "изгиб относительно оси $y$", en: "bending about $y$", uk: "згин відносно осі $y$"}
  bent_about_z: {ru: "изгиб относительно оси $z$", en: "bending about $z$", uk: "згин відносно осі $z$"}
  angle_centroid_shifts:
    ru: "у уголка класса 4 смещается центр тяжести; он проверяется только как элемент решётки (ключ «lattice»)"
    en: "the centroid of a class 4 angle shifts; it is checked only as a web bar (the key “lattice”)"
    uk: "у кутика класу 4 зміщується центр ваги; його перевіряють лише як елемент решітки (ключ «lattice»)"
  flange_induced_buckling:
    ru: "сжатая полка может потерять устойчивость в плоскости стенки"
    en: "the compression flange may buckle into the web"
    uk: "стиснута полиця може втратити стійкість у площині стінки"
  effective_section_restored:
    kind: restored
    ru: "Эффективных сечений в пособии нет. Они найдены по EN 1993-1-5 без итераций, при напряжении $f_y$ во всех элементах; далее сечение рассчитывается как класс 3."
    en: "The guide has no effective sections. They follow EN 1993-1-5 without iteration, with every part at $f_y$; the checks then run as for class 3."
    uk: "Ефективних перерізів у посібнику немає. Їх знайдено за EN 1993-1-5 без ітерацій, за напруження $f_y$ в усіх елементах; далі переріз розраховують як клас 3."
  shear_lag_ignored:
    kind: choice
    ru: "Сдвиговое запаздывание не учтено, что допустимо, пока полуширина полки меньше 1/50 расстояния между точками нулевых моментов."
    en: "Shear lag is ignored, which is allowed while half the flange is under 1/50 of the length between points of zero moment."
    uk: "Зсувне запізнення не враховано, що припустимо, доки півширина полиці менша за 1/50 відстані між точками нульових моментів."
