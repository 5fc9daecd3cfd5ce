symbols:
  n: {ru: "Доля несущей способности по устойчивости", en: "Share of the buckling resistance", uk: "Частка несучої здатності за стійкістю"}
  n_z:
    ru: "Доля несущей способности по устойчивости относительно $z$"
    en: "Share of the buckling resistance about $z$"
    uk: "Частка несучої здатності за стійкістю відносно $z$"
  m_y: {ru: "Доля несущей способности на изгиб относительно $y$", en: "Share of the moment resistance about $y$", uk: "Частка несучої здатності на згин відносно $y$"}
  m_z: {ru: "Доля несущей способности на изгиб относительно $z$", en: "Share of the moment resistance about $z$", uk: "Частка несучої здатності на згин відносно $z$"}
  U_y: {ru: "Взаимодействие при потере устойчивости относительно $y$", en: "Interaction for buckling about $y$", uk: "Взаємодія при втраті стійкості відносно $y$"}
  U_z: {ru: "Взаимодействие при потере устойчивости относительно $z$", en: "Interaction for buckling about $z$", uk: "Взаємодія при втраті стійкості відносно $z$"}
  k: {ru: "Коэффициент взаимодействия", en: "Interaction factor", uk: "Коефіцієнт взаємодії"}
  k_yy: {ru: "Коэффициент взаимодействия для $M_y$ в условии (6.61)", en: "Interaction factor for $M_y$ in (6.61)", uk: "Коефіцієнт взаємодії для $M_y$ в умові (6.61)"}
  k_yz: {ru: "Коэффициент взаимодействия для $M_z$ в условии (6.61)", en: "Interaction factor for $M_z$ in (6.61)", uk: "Коефіцієнт взаємодії для $M_z$ в умові (6.61)"}
  k_zy: {ru: "Коэффициент взаимодействия для $M_y$ в условии (6.62)", en: "Interaction factor for $M_y$ in (6.62)", uk: "Коефіцієнт взаємодії для $M_y$ в умові (6.62)"}
  k_zz: {ru: "Коэффициент взаимодействия для $M_z$ в условии (6.62)", en: "Interaction factor for $M_z$ in (6.62)", uk: "Коефіцієнт взаємодії для $M_z$ в умові (6.62)"}
  k_zy_0:
    ru: "Коэффициент взаимодействия для элемента без кручения"
    en: "Interaction factor of a member that cannot twist"
    uk: "Коефіцієнт взаємодії для елемента без кручення"
  psi: {ru: "Отношение концевых моментов", en: "Ratio of the end moments", uk: "Відношення кінцевих моментів"}
  alpha_s: {ru: "Отношение пролётного момента к концевому", en: "Span moment over end moment", uk: "Відношення прольотного моменту до кінцевого"}
  alpha_h: {ru: "Отношение концевого момента к пролётному", en: "End moment over span moment", uk: "Відношення кінцевого моменту до прольотного"}
  C_m: {ru: "Коэффициент эквивалентного момента", en: "Equivalent uniform moment factor", uk: "Коефіцієнт еквівалентного моменту"}
  C_my: {ru: "Коэффициент эквивалентного момента $M_y$", en: "Equivalent uniform moment factor for $M_y$", uk: "Коефіцієнт еквівалентного моменту $M_y$"}
  C_mz: {ru: "Коэффициент эквивалентного момента $M_z$", en: "Equivalent uniform moment factor for $M_z$", uk: "Коефіцієнт еквівалентного моменту $M_z$"}
  C_mLT:
    ru: "Коэффициент эквивалентного момента между раскреплениями"
    en: "Equivalent uniform moment factor between lateral restraints"
    uk: "Коефіцієнт еквівалентного моменту між розкріпленнями"

texts:
  beam_column: {ru: "Устойчивость сжато-изогнутого элемента", en: "Buckling under bending and compression", uk: "Стійкість стиснуто-зігнутого елемента"}
  greatest_factors_restored:
    kind: restored
    ru: "Заголовки столбцов таблицы наибольших коэффициентов в пособии утрачены и восстановлены."
    en: "The column headings of the guide's table of greatest factors are lost, and are restored."
    uk: "Заголовки стовпців таблиці найбільших коефіцієнтів у посібнику втрачено; їх відновлено."
  sway_mode: {ru: "форма потери устойчивости со смещением концов", en: "a sway mode of buckling", uk: "форма втрати стійкості зі зміщенням кінців"}
  moments_include_sway:
    ru: "Моменты должны быть наибольшими по длине элемента и включать эффекты второго порядка от перекоса рамы."
    en: "The moments must be the greatest along the member, and include the second-order effects of sway."
    uk: "Моменти мають бути найбільшими по довжині елемента й містити ефекти другого порядку від перекосу рами."
  tension_ignored:
    kind: choice
    ru: "Растягивающая сила в этой проверке не учтена, что идёт в запас."
    en: "The tension is ignored in this check, which is on the safe side."
    uk: "Розтягувальну силу в цій перевірці не враховано, що йде в запас."
  cannot_twist: {ru: "элемент не закручивается", en: "the member cannot twist", uk: "елемент не закручується"}
  no_major_moment: {ru: "момента $M_y$ нет", en: "there is no $M_y$", uk: "моменту $M_y$ немає"}
  under_uniform_moment: {ru: "при постоянном моменте", en: "under uniform moment", uk: "за сталого моменту"}
  greatest_along_member:
    kind: choice
    ru: "Приняты наибольшие $N$, $M_y$ и $M_z$ по всем сечениям этого элемента модели в данном сочетании."
    en: "$N$, $M_y$ and $M_z$ are each the greatest over the stations of this model element in this combination."
    uk: "Прийнято найбільші $N$, $M_y$ і $M_z$ по всіх перерізах цього елемента моделі в цьому сполученні."
