symbols:
  t_fail: {form: "t_x,ult", unit: degC, ru: "Температура сжатой зоны при разрушении", en: "Temperature of the compression zone at failure"}

texts:
  strains_of_first_heating:
    ru: "Деформации диаграмм взяты для первого нагрева (п. 5.18). Свободные температурные деформации в волокна не вводятся."
    en: "The diagrams' strains are those of first heating (5.18). Free thermal strains are not put into the fibres."
  middle_of_zone: {ru: "в середине сжатой зоны, приближениями до целого градуса", en: "at the middle of the compression zone, by iteration to a whole degree"}
  with_zone_at_failure: {ru: "с диаграммой при температуре сжатой зоны при разрушении", en: "with the diagram of the zone at failure"}
  all_round_needs_a_solid_section:
    ru: "всесторонний нагрев рассчитывается для сплошных прямоугольных и круглых сечений"
    en: "heat from all sides is worked for solid rectangles and circles"
  rings:
    kind: choice
    ru: "Сечение разбито на концентрические слои ({count}), каждый со своей диаграммой. Предельные деформации взяты по ядру, что идёт в запас."
    en: "The section is cut into {count} concentric rings, each with its own diagram. The limit strains are the core's, which is the safe side."
  core_heading: {ru: "Ядро", en: "The core"}
  ring_heading: {ru: "Слой {number} от поверхности", en: "Ring {number} from the surface"}
  bilinear:
    ru: "Диаграмма бетона двухлинейная, формулы (5.16)–(5.18); диаграмма арматуры двухлинейная (п. 5.30)."
    en: "The concrete's diagram has two lines, (5.16)–(5.18); so has the steel's (5.30)."
  trilinear:
    ru: "Диаграмма бетона трёхлинейная, формулы (5.11)–(5.15); диаграмма арматуры двухлинейная (п. 5.30)."
    en: "The concrete's diagram has three lines, (5.11)–(5.15); the steel's has two (5.30)."
